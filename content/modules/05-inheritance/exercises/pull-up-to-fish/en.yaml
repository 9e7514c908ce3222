title: Move it up to Fish
task: |
  Someone made `HunterFish` by copying `PreyFish`.

  1. Make both classes **extend** `Fish`.
  2. Move all that they share up into `Fish`, the constructor too.
  3. Delete the copies.

  The tank must look exactly as before. Look at the **Diagram** tab as you work.
goal: The same tank as before. Only the code has changed, and it is about half as long.
hints:
  - Start by writing `extends Fish` after both class names. The editor shows wavy lines until the constructors have moved.
  - Cut the attributes, the constructor, `update` and `draw` out of `PreyFish`, and paste them into `Fish`. Then delete the same lines from `HunterFish`.
  - When you are done, `PreyFish` holds only `dart`, and `HunterFish` only `grow`.
success: The same behaviour, with half the code. A bug in `update` now needs fixing in one place only.
checks:
  extends: Both extend `Fish`
  lifted: What they share is in `Fish`
  special: What is special stays below
  same: They swim as before
messages:
  special-changed: "`{method}` no longer does what it did before."
  not-a-fish: "`{name}` does not extend `Fish` yet."
  not-lifted: "`Fish` has no `{method}` yet, although both kinds need it."
  copy-left:
    says: "`{name}` still has its own copy of `{method}`. It would inherit that from `Fish`."
    edit: |
      = export class HunterFish extends Fish {
      +   draw(p: Pen): void {
      +     p.fill(this.colour);
      +     p.circle(this.position.x, this.position.y, this.size);
      +   }
      +
  declared-again:
    says: "`{name}` declares `{attribute}` again, which removes the value of the inherited one. Delete that line."
    edit: |
      = export class PreyFish extends Fish {
      +   velocity: Vector;
      +
  too-high:
    says: "`{method}` is in `Fish`, so both kinds get it. Only `{name}` had it before."
    edit: |
      - }
      - export class PreyFish extends Fish {
      +

      +
      + export class PreyFish extends Fish {}
      = export class HunterFish extends Fish {
  lost: "`{name}` has lost its `{method}`."
  constructor-left: A plain `Fish` does not store its position. The attributes and the constructor are shared too.
  constructor-copy: "`{name}` still has a constructor of its own. Delete it: a subclass with no constructor uses the one in `Fish`."
  changed: A `{name}` no longer swims or looks as it did. Has a line been lost on the way?
