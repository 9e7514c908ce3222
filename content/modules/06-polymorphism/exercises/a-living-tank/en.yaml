title: Bring your tank to life
task: |
  Give one species a **look** of its own by overriding `draw`, and one a **behaviour** of its own: it flees, chases or sinks.
  Copy from the exercises above, and run after each step.

  1. Add an `Aquarium` with one list.
  2. Give `Fish` a `steer` that `update` calls, and a `maxSpeed`. Add `canSee` and `isHunter` if you need them.
  3. Raise `TURN` to 0.25, so that the push from the glass keeps up with the steering.
  4. Override `steer` in one species.
goal: One of many answers. The guppies flee from the pike, which has grown teeth and follows them.
hints:
  - Add a file `aquarium.ts`, and copy in your class from “One loop for all”. Let it call `fish.update(this.fish)`, so that each fish gets the list.
  - "In `Fish`, add `steer(others: Fish[]): Vector` that returns `Vector.zero`, and add its result to the velocity in `update`. Keep the speed down with `limited(this.maxSpeed)`. The exercises above hand `steer` the whole aquarium, so in code that you copy, `aquarium.fish` becomes `others`."
  - Now override `steer` in one species. To tell the species apart, give `Fish` a method such as `isHunter`, and override that too.
success: Your aquarium has behaviour now. Click a fish, and your own method shows up as an arrow.
checks:
  swims: They swim, and stay in the tank
  look: A species overrides `draw`
  behaviour: A species steers in its own way
messages:
  fish-escapes:
    says: After {seconds} seconds, a `{className}` has left the tank and not come back. The push from the glass must keep up with the steering. Raise `TURN` in your `Fish` to 0.25, or steer more gently.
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

      - return others[0].position.minus(this.position).withLength(0.02);
      + return others[0].position.minus(this.position).withLength(0.15);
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
      - const steering = this.steer(others).plus(this.turnAtEdge());
      + const steering = this.turnAtEdge();
