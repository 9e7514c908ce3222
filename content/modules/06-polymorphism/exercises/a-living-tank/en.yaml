title: Bring your tank to life
task: |
  Give one of your species a **look** of its own by overriding `draw`. Then give one a **behaviour** of its own: a method
  that returns a steering vector, so that it flees, chases, follows or sinks. Copy what you like from the exercises
  above. Your fish will need a way to know about each other, such as an aquarium with one list.
goal: One of many answers. The guppies flee from the pike, which has grown teeth and follows them.
hints:
  - Add a file `aquarium.ts`, and copy in your class from “One loop for all”. Let it call `fish.update(this.fish)`, so that each fish gets the list.
  - "In `Fish`, add `steer(others: Fish[]): Vector` that returns `Vector.zero`, and add its result to the velocity in `update`. Use `limited` to keep the speed down."
  - Now override `steer` in one species. To tell the species apart, give `Fish` a method such as `isHunter`, and override that too.
success: Your aquarium has behaviour now. Click a fish, and your own method shows up as an arrow.
checks:
  swims: They swim, and stay in the tank
  look: A species overrides `draw`
  behaviour: A species steers in its own way
messages:
  no-own-draw: No species in the tank overrides `draw` yet.
  no-own-steering: No species in the tank steers by a method of its own. If you have written one, does it return a vector, and does `update` call it?
