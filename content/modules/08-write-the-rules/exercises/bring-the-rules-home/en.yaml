title: The rules in your aquarium
task: |
  Copy your three methods into the species that you have most of. **Keep their names.** Your `Fish` has no `flock` or `isTooClose`, so use
  numbers:

  - `separation`: 0.03, for each `other` whose position is nearer than 22
  - `alignment`: 0.1
  - `cohesion`: 0.002

  In its `steer`, call all three with `this.neighbours`, and add them to what it returns. You need 20 fish or more, and `TURN` at 0.25.
goal: One of many answers. The guppies swim as one school, which splits around the large fish.
hints:
  - Your `Fish` has no `isTooClose`. In separation, test `this.position.distanceTo(other.position) < 22` instead.
  - If the species has no `steer`, override it. If it has one, add the three results to what it returned before.
  - If the school almost stops, add a small push forwards, like `ahead` under Example.
success: The fish in your aquarium now school, by rules that you wrote.
checks:
  swims: They swim, and stay in the tank
  school: They school
  rules: All three rules steer
messages:
  fish-escapes: After {seconds} seconds, a `{className}` has left the tank and not come back. The push from the wall must be stronger than the steering. Raise `TURN` in your `Fish` to 0.25, or steer more gently.
  too-few: Your largest species has {count} fish. A school needs 20 or more.
  no-order:
    says: The order of your `{name}` fish is {order}, so they do not school yet. Click one, and compare its three arrows. Is one rule far weaker, or far stronger, than the others?
    edit: |
      - return mean.minus(this.velocity).times(0.1);
      + return mean.minus(this.velocity).times(0.001);

      - return sum.times(0.03);
      + return sum.times(0.1);
  crowded:
    says: They swim the same way, but on top of each other.
    edit: |
      - return sum.times(0.03);
      + return sum.times(0.0001);

      - return centre.minus(this.position).times(0.002);
      + return centre.minus(this.position).times(0.01);
  scattered: They swim the same way, but they do not gather.
  missing-rule:
    says: No method with a name like “{rule}” returns a vector that steers your fish. Does each rule have a method that returns its vector, and does `steer` add all three?
    edit: |
      - .plus(this.cohesion(this.neighbours))
  too-few-rules: Fewer than three rules ever steer your fish. Does `steer` add all three?
  sees-everyone: "`{method}` leads each fish to the centre of all the fish in the tank, also those that it cannot see. Which list are your rules given?"
  stray-cohesion:
    says: Your `{method}` does not steer a fish towards the centre of its neighbours.
    edit: |
      - for (const other of neighbours) sum = sum.plus(other.position);
      + for (const other of neighbours) sum = sum.plus(other.velocity);
  stray-alignment: Your `{method}` does not steer a fish towards its neighbours' mean velocity.
  empty-lists:
    says: Your fish do not school, and `this.neighbours` is empty in every one of them. Does `update` store the list there, as in module 7?
    edit: |
      --- fish.ts
      - this.neighbours = this.findNeighbours(everyone);
      + this.findNeighbours(everyone);
words:
  separation: [sep]
  alignment: [ali, alli]
  cohesion: [coh]
