title: Model your fish
task: |
  Add a class of your own that **extends** `SchoolingFish`. Give it an **attribute** that your rule will need, and a
  **new method** for the rule, which returns a `Vector`. List `steer` and `draw` too, since you will override them.
  Then have a look at the **Code skeleton**.
hints:
  - Press “Add a class”, name it, and choose `SchoolingFish` under “Extends”.
  - An attribute is something each fish remembers, such as `favouriteDepth` of type `number`. A rule is a method, such as `keepDepth`, that returns `Vector`.
  - "You need three methods: your rule, `steer` with the parameters `neighbours: Fish[]` returning `Vector`, and `draw` with `p: Pen` returning `void`."
success: A good model. Remember its names, or copy from the skeleton, as you write the class below.
checks:
  subclass: It extends `SchoolingFish`
  attribute: It has an attribute
  rule: It has a rule of its own
  overrides: It overrides `steer` and `draw`
messages:
  no-class: The diagram has no class of your own yet.
  not-a-subclass:
    says: "`{name}` does not extend `SchoolingFish`, so it would not inherit your three rules."
    edit: |
      --- own.ts
      - export class Mackerel extends SchoolingFish {
      + export class Mackerel extends Fish {
  no-attribute: "`{name}` has no attribute of its own. What must each fish remember for your rule to work?"
  inherited-attribute:
    says: "`{name}` already inherits `{attribute}` from `Fish`. A subclass lists only what is new."
    edit: |
      --- own.ts
      - private favouriteDepth: number = 150;
      + position: Vector = Vector.zero;
  no-rule: "`{name}` has no new method yet. A rule is something that the fish does, so it goes with the methods and not the attributes, under a name of its own."
  rule-returns:
    says: A rule's result is added to the velocity. What type must `{method}` return?
    edit: |
      --- own.ts
      - keepDepth(): Vector {
      + keepDepth(): number {
  no-steer: Nothing would call your rule. Which inherited method adds the rules together?
  no-draw: "`{name}` would look like every other fish. Which method must it override?"
