title: Write alignment
task: |
  `SchoolingFish` inherits both of your rules, and needs only one more. Return the neighbours' mean velocity minus the
  fish's own, times `this.flock.alignment`. A fish with no neighbours should not steer. Then press **Run**, and give
  them a few seconds.
formula: \alignment{\vec a} = \alignment{w} \cdot \Bigl(\,\underbrace{\tfrac{1}{n}\textstyle\sum \vec v_i}_{\text{mean velocity}} - \;\vec v\,\Bigr)
goal: The fish gather, keep a little apart, and swim around the tank as one school.
hints:
  - Open `cohesion.ts`. Alignment has exactly the same shape.
  - Cohesion asks where the neighbours are. Alignment asks how they move. Which attribute holds that?
  - Add up `other.velocity`, and divide by the number of neighbours. Subtract `this.velocity`, the fish's own, and multiply by the strength.
success: That is a school, and all three rules are your own code. Pull Alignment down to 0, watch it fall apart, and bring it back.
checks:
  one: One neighbour
  several: Several neighbours
  agreed: All swim the same way
  alone: No neighbours
  random: 40 random cases
messages:
  reversed:
    says: Your fish steers to be less like its neighbours, so your subtraction is reversed. Start from what it wants, and take away what it has.
    edit: |
      - return mean.minus(this.velocity).times(this.flock.alignment);
      + return this.velocity.minus(mean).times(this.flock.alignment);
  mean-itself:
    says: You return the mean velocity itself, so even a fish that already matches it speeds up. Steering is the difference between what it wants and what it has.
    edit: |
      - return mean.minus(this.velocity).times(this.flock.alignment);
      + return mean.times(this.flock.alignment);
  subtracts-neighbour:
    says: Your answer is the mean minus a neighbour's velocity. It is this fish that is going to change, so whose velocity should you compare with?
    edit: |
      - return mean.minus(this.velocity).times(this.flock.alignment);
      + const other = neighbours[0];
      + return mean.minus(other.velocity).times(this.flock.alignment);
  mixed-fields:
    says: Your subtraction has a position on one side and a velocity on the other. Is there a `position` left over from cohesion?
    edit: |
      - sum = sum.plus(other.velocity);
      + sum = sum.plus(other.position);
  other-field: This is cohesion again, since it uses positions. Alignment is about how the neighbours move.
  no-strength: The direction is right, but the fish copies the mean velocity in a single step. The strength is missing.
  fixed-strength: This is right for one strength only. Use the flock's own number, so that the slider can change it.
  other-strength:
    says: The direction is right, but it is multiplied by another rule's strength. Is there a word left over from cohesion?
    edit: |
      - return mean.minus(this.velocity).times(this.flock.alignment);
      + return mean.minus(this.velocity).times(this.flock.cohesion);
  not-divided: Your answer comes from the sum of the velocities, and not their mean. So the more neighbours there are, the harder the fish steers.
  counts-itself: Your arrow is a little short, as if the fish counted itself among its neighbours. The mean is that of the others.
  one-too-few: Your answer is as if the sum were divided by one less than the number of neighbours. This list holds only the others, so there is no one to leave out.
  minus-one-outside: Your mean is wrong because 1 is subtracted after dividing. `sum / n - 1` is not `sum / (n - 1)`, and this list holds only the others anyway.
  returns-in-loop: Only the first neighbour counts. Is there a `return` inside the loop? It ends the whole method.
  last-only: Only the last neighbour counts. Does each round of your loop replace the sum, instead of adding to it?
  sum-stays-zero: The rule only brakes, as if the sum of the velocities were zero. Is the result of `plus` stored? It does not change a vector, it returns a new one.
  velocity-when-alone:
    says: A fish that is alone gets its own velocity back. What a rule returns is added to the velocity, so that would double its speed. Which vector means “no change”?
    edit: |
      - if (neighbours.length === 0) return Vector.zero;
      + if (neighbours.length === 0) return this.velocity;
  zero-mean-when-alone: A fish that is alone brakes, as if its neighbours were standing still. With no neighbours, there is nothing to match.
