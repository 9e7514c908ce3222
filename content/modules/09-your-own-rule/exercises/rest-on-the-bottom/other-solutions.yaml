decides-first:
  edit: |
    - if (this.restLeft > 0) {
    -   ...
    -     this.restLeft = steps;
    -   }
    - }
    + const mayRest = this.restLeft <= 0 && this.countResting() < most;
    + if (mayRest && random() < chance)
    +   this.restLeft = random(0.8, 1.2) * steps;
    + if (this.restLeft-- > 0) this.lieDown();
    + else super.update(neighbours);
