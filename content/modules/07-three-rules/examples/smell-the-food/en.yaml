title: A method that makes a list
text: |
  `canSmell` answers for one flake. A comparison is already `true` or `false`, so the method just returns it.

  `findFood` asks that about every flake, and returns a list of those that pass. The list starts empty on every call.

  The tank draws a line to each flake in `smelled`, but nothing fills that list yet.
change: |
  In `update`, store the result of `this.findFood(flakes)` in `this.smelled`.
done: The list is made again on every step, so it follows the shark.
edit: |
  = update(flakes: Vector[]): void {
  + this.smelled = this.findFood(flakes);
miss: |
  = update(flakes: Vector[]): void {
  + this.findFood(flakes);
