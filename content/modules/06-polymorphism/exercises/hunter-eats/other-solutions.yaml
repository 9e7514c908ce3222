eats-all-in-reach:
  edit: |
    = update(aquarium: Aquarium): void {
    +   for (const fish of aquarium.fish) {
    +     const isInReach =
    +       fish.position.minus(this.position).length() <= 20;
    +     if (isInReach && !fish.isHunter() && !fish.isEaten) {
    +       fish.isEaten = true;
    +       this.size *= 1.05;
    +     }
    +   }

    - const prey = this.nearestPrey(aquarium);
    - if (prey === undefined || prey.isEaten) return;
    - ...
    -   this.size = this.size + 2;
    - }
