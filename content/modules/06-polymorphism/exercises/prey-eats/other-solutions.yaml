every-flake:
  edit: |
    - const flake = this.nearestFood(aquarium);
    - if (flake === undefined || flake.isEaten) return;
    - if (this.position.distanceTo(flake.position) < 12) {
    + for (const flake of aquarium.food) {
    +   if (
    +     flake.isEaten ||
    +     flake.position.distanceTo(this.position) > 12
    +   )
    +     continue;

    - this.size = this.size + 1;
    + this.size *= 1.02;
