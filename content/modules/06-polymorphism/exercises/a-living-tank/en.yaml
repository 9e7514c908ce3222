title: Give your fish a behaviour
task: |
  Follow the **Example**. Run after each step.

  1. **Add the outline**: an `Aquarium`, and `steer` in `Fish`.
  2. In `main.ts`, add your fish to an `Aquarium`, and `show` that.
  3. In `Fish`, copy the example's `update`. Set `TURN` to 0.25.
  4. Override `steer` in one species, with a vector shorter than 0.25. If it flees, override `isHunter` in the species that hunts it.
  5. Override `draw` in one species, and import `Pen`.
goal: One of many answers. The guppies flee from the large green fish, which has teeth and follows them.
hints:
  - In `main.ts`, import `Aquarium` and make one. Change each `show(…)` into `aquarium.add(…)`, and end with `show(aquarium);`.
  - A species' file must import all that it uses, such as `Pen` for `draw`. The shortest `draw` calls `super.draw(p)`, and then adds a shape.
  - To flee, loop over `everyone`, as you looped over `aquarium.fish`. Let the dangerous species override `isHunter`. Your `Fish` has no `canSee` yet, so compare the distance with a number.
success: Your fish have behaviour now. Click one, and your own method is drawn as an arrow.
checks:
  swims: They swim, and stay in the tank
  look: A species overrides `draw`
  behaviour: A species steers in its own way
messages:
  fish-escapes:
    says: After {seconds} seconds, a `{className}` has left the tank and not come back. The push from the wall must be stronger than the steering. Raise `TURN` in your `Fish` to 0.25, or steer more gently.
    edit: |
      --- fish.ts
      - const TURN = 0.25;
      + const TURN = 0.1;

      --- guppy.ts
      - return sum.withLength(0.22);
      + return sum.withLength(0.3);

      --- pike.ts
      - this.maxSpeed = 1.5;
      + this.maxSpeed = 3.4;

      - return everyone[0].position.minus(this.position).withLength(0.02);
      + return everyone[0].position.minus(this.position).withLength(0.15);
  no-own-draw:
    says: No species in the tank overrides `draw` yet.
    edit: |
      --- pike.ts
      - draw(p: Pen): void {
      -   ...
      -   p.pop();
      - }
  no-own-steering:
    says: No fish in the tank is steered by a method of its subclass yet. If you have written one, does `update` call it?
    edit: |
      --- fish.ts
      - const steering = this.steer(everyone).plus(this.turnAtEdge());
      + const steering = this.turnAtEdge();
