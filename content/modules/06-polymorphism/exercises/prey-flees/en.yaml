title: Prey flees
task: |
  Write `steer` in `PreyFish`, so that it swims away from hunters.

  Go through `aquarium.fish`. For each one that `isHunter()` and that this fish `canSee`, add the arrow **from the hunter to
  this fish** to a sum.

  Return the sum with a length of about 0.3. If it sees no hunter, return the zero vector.
goal: The small fish swim away wherever the hunter comes near.
hints:
  - "Start with `let sum = Vector.zero;`, then a `for (const other of aquarium.fish)` with an `if` inside."
  - "The test is `other.isHunter() && this.canSee(other)`. The arrow is `this.position.minus(other.position)`."
  - After the loop, `return sum.withLength(0.3);`. The zero vector stays zero, so a calm fish needs no special case.
success: "`update` was written before your `steer` existed, and still it calls yours. Pause and click a fleeing fish to see the arrow."
checks:
  one: It flees from a hunter
  far: It ignores one out of sight
  friends: It ignores other prey
  two: It flees from two at once
messages:
  ignores: A hunter is right beside this fish, and it does not steer.
  towards:
    says: Your fish swims straight at the hunter. The arrow from A to B is B minus A.
    edit: |
      - sum = sum.plus(this.position.minus(other.position));
      + sum = sum.plus(other.position.minus(this.position));
  off-course: Your fish does not steer away from the danger. Each hunter in sight should add this fish's position minus the hunter's.
  too-hard: The direction is right, but the steering vector is {length} long, so the fish turns far too sharply. Make it about 0.3.
  too-soft: The direction is right, but the steering vector is only {length} long, so the fish almost does not turn. Make it about 0.3.
  sees-all: Your fish flees from a hunter that is much too far away to see.
  shy:
    says: Your fish flees from other prey too.
    edit: |
      - if (other.isHunter() && this.canSee(other)) {
      + if (other.isHunter && this.canSee(other)) {
  only-one:
    says: With a hunter on each side, your fish flees from one and into the other. Does the loop get to see them all?
    edit: |
      - sum = sum.plus(this.position.minus(other.position));
      + return this.position.minus(other.position).withLength(0.3);
