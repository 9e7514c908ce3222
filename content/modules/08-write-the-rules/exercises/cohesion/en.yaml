title: Write cohesion
task: |
  These fish ignore each other, because their `cohesion` always returns the zero vector. Make it return the arrow from
  the fish to the centre of its neighbours, times the strength `this.flock.cohesion`. A fish with no neighbours should
  not steer. Press **Run** to watch, and **Check** when it looks like the **Goal**.
formula: \cohesion{\vec c} = \cohesion{w} \cdot \Bigl(\,\underbrace{\tfrac{1}{n}\textstyle\sum \vec p_i}_{\text{centre}} - \;\vec p\,\Bigr)
goal: The fish gather in a swarm, which is a crowd with no common direction. They do not school yet, since they have only one rule.
hints:
  - "Take the five steps under Example: the fish that is alone, add up, divide, subtract, multiply. This time you add up whole positions, so the sum starts as `Vector.zero`."
  - In the loop, write `sum = sum.plus(other.position)`. After the loop, the centre is `sum.dividedBy(neighbours.length)`.
  - The arrow from A to B is `b.minus(a)`. You want the one from `this.position` to the centre. Finish with `.times(this.flock.cohesion)`, and return it.
success: That is cohesion. Click a fish in the swarm to see the arrow that your code gives it.
checks:
  one: One neighbour
  several: Several neighbours
  alone: No neighbours
  random: 40 random cases
messages:
  reversed:
    says: Your arrow points straight away from the neighbours, so your subtraction is reversed. The arrow from A to B is B minus A.
    edit: |
      - return centre.minus(this.position).times(this.flock.cohesion);
      + return this.position.minus(centre).times(this.flock.cohesion);
  mean-itself:
    says: You return the centre, which is a place in the tank. The fish needs the arrow that leads from where it is to that place.
    edit: |
      - return centre.minus(this.position).times(this.flock.cohesion);
      + return centre.times(this.flock.cohesion);
  mixed-fields:
    says: Your subtraction has a position on one side and a velocity on the other. To get the arrow between two places, both must be places.
    edit: |
      - return centre.minus(this.position).times(this.flock.cohesion);
      + return centre.minus(this.velocity).times(this.flock.cohesion);
  subtracts-neighbour: Your arrow leads from a neighbour to the centre. It should start at the fish that is steering.
  other-field: Your answer comes from the mean of the neighbours' velocities. Cohesion is about where they are, not how they move.
  no-strength:
    says: The direction is right, but the fish tries to get all the way there in one step. The strength is missing.
    edit: |
      - return centre.minus(this.position).times(this.flock.cohesion);
      + return centre.minus(this.position);
  fixed-strength:
    says: This is right for one strength only. Use the flock's own number, so that the slider can change it.
    edit: |
      - return centre.minus(this.position).times(this.flock.cohesion);
      + return centre.minus(this.position).dividedBy(100);
  other-strength: The direction is right, but it is multiplied by another rule's strength.
  not-divided:
    says: Your answer comes from the sum of the positions, and not their mean. So the more neighbours there are, the more wrong it gets.
    edit: |
      - const centre = sum.dividedBy(neighbours.length);
      - return centre.minus(this.position).times(this.flock.cohesion);
      + return sum.minus(this.position).times(this.flock.cohesion);
  counts-itself:
    says: Your arrow is a little short, as if the fish counted itself among its neighbours. The centre is that of the others.
    edit: |
      - let sum = Vector.zero;
      + let sum = this.position;

      - const centre = sum.dividedBy(neighbours.length);
      + const centre = sum.dividedBy(neighbours.length + 1);
  one-too-few:
    says: Your answer is as if the sum were divided by one less than the number of neighbours. This list holds only the others, so there is no one to leave out.
    edit: |
      - const centre = sum.dividedBy(neighbours.length);
      + const centre = sum.dividedBy(neighbours.length - 1);
  minus-one-outside:
    says: Your centre is wrong because 1 is subtracted after dividing. `sum / n - 1` is not `sum / (n - 1)`, and this list holds only the others anyway.
    edit: |
      - const centre = sum.dividedBy(neighbours.length);
      + const n = neighbours.length;
      + const centre = new Vector(sum.x / n - 1, sum.y / n - 1);
  returns-in-loop:
    says: Only the first neighbour counts. Is there a `return` inside the loop? It ends the whole method.
    edit: |
      - }
      - const centre = sum.dividedBy(neighbours.length);
      - return centre.minus(this.position).times(this.flock.cohesion);
      +   const centre = sum.dividedBy(neighbours.length);
      +   return centre.minus(this.position).times(this.flock.cohesion);
      + }
      + return Vector.zero;
  last-only: Only the last neighbour counts. Does each round of your loop replace the sum, instead of adding to it?
  sum-stays-zero:
    says: Every fish swims to the corner at (0, 0), as if the sum of the positions were zero. Is the result of `plus` stored? It does not change a vector, it returns a new one.
    edit: |
      - sum = sum.plus(other.position);
      + sum.plus(other.position);
  velocity-when-alone: A fish that is alone gets its own velocity back. What a rule returns is added to the velocity, so that would double its speed.
  zero-mean-when-alone: A fish that is alone swims to the corner at (0, 0). With no neighbours there is no centre, so there is nothing to steer towards.
  not-a-number-alone:
    edit: |
      - if (neighbours.length === 0) return Vector.zero;
