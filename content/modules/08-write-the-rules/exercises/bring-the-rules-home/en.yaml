title: Bring the rules home
task: |
  Make a species in **your own aquarium** school. Copy your three rules into its class, and add them up in its `steer`.
  Your `Fish` has no `flock`, so write the strengths as plain numbers or as attributes such as `cohesionStrength`, and
  test the distance yourself in separation. `TURN` should be 0.25 by now, or the school pushes through the glass.
goal: One of many answers. The guppies swim as one school, and it parts around the pike.
hints:
  - Good numbers to start from are 0.05 for separation within 20, 0.1 for alignment, and 0.002 for cohesion.
  - Each rule takes the list of neighbours that you made in module 7. Add the three results to whatever `steer` returned before.
  - If the school slows to a crawl, give it a lowest speed in `update`, as you did in “Set the speed limits”.
success: Every line of this school is yours, from the class to the last rule.
checks:
  swims: They swim, and stay in the tank
  school: They school
  rules: All three rules steer
messages:
  fish-escapes: After {seconds} seconds, a `{className}` has left the tank and not come back. The push from the glass must keep up with the steering. Raise `TURN` in your `Fish` to 0.25, or steer more gently.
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
words:
  separation: [sep]
  alignment: [ali, alli]
  cohesion: [coh]
