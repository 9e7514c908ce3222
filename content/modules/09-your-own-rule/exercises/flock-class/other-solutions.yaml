until-full:
  edit: |
    - for (let i = 0; i < count; i++) {
    + while (this.fish.length < count) {

    - fish.update(this.fish);
    + fish.update(this.fish.filter((other) => other !== fish));
