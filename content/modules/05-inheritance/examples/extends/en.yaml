title: "One word: extends"
text: |
  `Snail` is empty, but it `extends Animal`. So it has `x`, `y` and `draw`.

  It also inherits the constructor. A subclass that has no constructor of its own uses the one in its superclass. That is why `new Snail(100)` works.

  `Crab` adds a method of its own. It uses `this.x` as if that were declared in `Crab`.

  Look at the **Diagram** tab too.
change: |
  Only the crab moves. Cut `update` out of `Crab`, and paste it into `Animal`.
done: Now both move, and `update` is still written once. That was generalisation.
edit: |
  - update(): void {
  -   this.x = this.x + 0.5;
  - }

  = y: number = 440;
  + update(): void {
  +   this.x = this.x + 0.5;
  + }
miss: |
  - update(): void {
  -   this.x = this.x + 0.5;
  - }
