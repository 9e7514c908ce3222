by-index:
  edit: |
    - for (const fish of this.fish) {
    -   fish.update();
    + for (let i = this.fish.length - 1; i >= 0; i--) {
    +   this.fish[i].update();
