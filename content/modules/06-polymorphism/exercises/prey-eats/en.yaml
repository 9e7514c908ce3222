title: Prey eats
task: |
  There are no hunters today. `nearestFood` is written for you. Make `steer` go towards that flake.

  Make `update` eat it when it is closer than 12, by setting its `isEaten`. A fish **grows a little** with each flake, and no
  flake feeds two fish.
goal: The small fish race for each flake. The quick ones grow large.
hints:
  - You have written both halves before, in your hunter. Only the names differ.
  - "`steer` returns `Vector.zero` if there is no food in sight, and otherwise a short vector towards it."
  - "`update` starts with `super.update(aquarium)`. To eat, set the flake's `isEaten`, and add 1 to `this.size`."
success: Hunter and prey now have almost the same code. If you want to move it up into `Fish`, you have understood module 5.
checks:
  seeks: It swims to food
  none: It ignores food out of sight
  eats: It eats and grows
  once: A flake is only eaten once
messages:
  ignores: There is food right beside this fish, and it does not steer.
  flees: Your fish swims away from the food. The arrow from A to B is B minus A.
  off-course: Your fish does not steer straight at the nearest food. The arrow to it is the flake's position minus the fish's own.
  too-hard: The direction is right, but the steering vector is {length} long. Make it about 0.2.
  sees-all: Your fish steers although there is no food in sight.
  frozen: The fish no longer moves. Does your `update` call the inherited one?
  no-bite: The fish is right on top of a flake, and the flake is still there after the step.
  no-growth:
    says: The flake is eaten, but the fish does not grow.
    edit: |
      - this.size = this.size + 1;
  too-much: The fish grows by {growth} from one flake. Ten meals, and it would fill the tank.
  long-reach:
    says: The fish eats a flake that is {distance} away. It should reach only those closer than 12.
    edit: |
      - if (this.position.distanceTo(flake.position) < 12) {
      + if (this.position.distanceTo(flake.position) < 20) {
  short-reach: The fish does not eat a flake that is {distance} away. It should reach all that are closer than 12.
  grows-on-water: The fish grows without eating anything.
  eaten-twice:
    says: Two fish reach the same flake in one step, and both grow.
    edit: |
      - if (flake === undefined || flake.isEaten) return;
      + if (flake === undefined) return;
