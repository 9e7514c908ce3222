title: Model hunter and prey
task: |
  Build a diagram with `Fish`, `PreyFish` and `HunterFish`, and write **nothing twice**.

  *Both kinds have a `position` and a `velocity`, and can `update` and `draw`. Prey can `flee`. A hunter counts how many it
  has `eaten`, and can `grow`.*

  Press **Add a class**, and choose its superclass under **Extends**. Names are enough: you can skip the types and the other choices. **Code skeleton** shows your diagram as code.
hints:
  - Add the two classes, and choose `Fish` under “Extends” for each.
  - Whatever the description says about both kinds goes in `Fish`, and only there.
  - "`Fish` gets two attributes and two methods. `PreyFish` gets one method. `HunterFish` gets one attribute and one method."
success: Each thing is said once, in the class where it is true. The triangles became `extends`.
checks:
  classes: Both kinds extend `Fish`
  shared: What they share is in `Fish`
  special: What is special is in the subclass
messages:
  no-class: The diagram has no `{name}` yet.
  not-a-fish: "`{name}` does not extend `Fish`, so it inherits nothing."
  hunter-is-prey:
    says: Your hunter extends the prey, so it would inherit `flee`. Is a hunter a kind of prey?
    edit: |
      - export class HunterFish extends Fish {
      + export class HunterFish extends PreyFish {
  missing: Nothing in the diagram has `{member}` yet.
  written-twice:
    says: "`{name}` has its own `{member}`, but both kinds need that. Where can it be written just once?"
    edit: |
      = export class PreyFish extends Fish {
      +   update(): void {}
      +
  too-high:
    says: "`{member}` is in `Fish`, so every kind of fish gets it. Only `{name}` should."
    edit: |
      = velocity: Vector = Vector.zero;
      + eaten: number = 0;

      - eaten: number = 0;
  wrong-class: "`{member}` belongs in `{name}`."
  should-be-attribute: "`{member}` is a value that a fish has, not something that it does. It belongs with the attributes."
  should-be-method: "`{member}` is something that a fish does, not a value that it has. It belongs with the methods."
