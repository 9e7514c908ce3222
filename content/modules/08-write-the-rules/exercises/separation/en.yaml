title: Write separation
task: |
  `PoliteFish` inherits your cohesion, so the fish gather, and swim straight through each other. Add up one arrow for
  each neighbour that is too close, pointing **from that neighbour to this fish**. Return the sum times
  `this.flock.separation`. To ask if a neighbour is inside the protected zone, use `this.isTooClose(other)`.
formula: \separation{\vec s} = \separation{w} \cdot \sum_{\text{too close}} (\vec p - \vec p_i)
goal: The fish still swarm, but each keeps a little room around itself.
hints:
  - You need a sum and a loop again, this time with an `if` inside. There is no mean, so nothing to divide by.
  - The arrow from `other` to this fish is `this.position.minus(other.position)`.
  - "Inside the loop: `if (this.isTooClose(other)) { sum = sum.plus(…); }`. After the loop, and only then, return the sum times the strength."
success: Two rules done. Cohesion pulls and separation pushes, and the fish stay at the distance where the two are equal.
checks:
  one: One fish too close
  far: A fish that is not too close
  several: Several too close
  alone: No neighbours
  random: 40 random cases
messages:
  reversed:
    says: Your fish steers straight at the one that is too close, so your subtraction is reversed. The arrow from A to B is B minus A.
    edit: |
      - sum = sum.plus(this.position.minus(other.position));
      + sum = sum.plus(other.position.minus(this.position));
  everyone-counts:
    says: Your fish moves away from every neighbour, even those outside its protected zone.
    edit: |
      - if (this.isTooClose(other)) {
      -   sum = sum.plus(this.position.minus(other.position));
      - }
      + sum = sum.plus(this.position.minus(other.position));
  only-far: Your fish moves away from the neighbours that are far enough away, and ignores those that are too close.
  returns-in-loop:
    says: Your fish reacts to one neighbour and never looks at the rest. Is there a `return` inside the loop? It ends the whole method.
    edit: |
      = sum = sum.plus(this.position.minus(other.position));
      + return sum.times(this.flock.separation);
  last-only:
    says: Only the last close neighbour counts. Does each round of your loop replace the sum, instead of adding to it?
    edit: |
      - sum = sum.plus(this.position.minus(other.position));
      + sum = this.position.minus(other.position);
  averaged:
    says: Your answer is the mean of the arrows. Here they should add up, so that two fish that are too close push harder than one.
    edit: |
      - return sum.times(this.flock.separation);
      + return sum
      +   .dividedBy(neighbours.length)
      +   .times(this.flock.separation);
  no-strength:
    says: The direction is right, but the push is far too hard. The strength is missing, as if it were 1.
    edit: |
      - return sum.times(this.flock.separation);
      + return sum;
  fixed-strength: This is right for one strength only. Use the flock's own number, so that the slider can change it.
  places-not-arrows: Your answer comes from the sum of the neighbours' positions, which are places in the tank. Each should give an arrow between it and this fish.
