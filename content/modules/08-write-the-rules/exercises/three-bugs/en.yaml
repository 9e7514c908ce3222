title: Three bugs
task: |
  This fish has all three rules, and one bug in each. None of them gives an error. Find and fix them. Before you press
  **Check**, try to catch one in the tank: pause, click a fish, and ask of each arrow, “should it point that way?”
goal: A calm school that uses the whole tank.
hints:
  - Set two strengths to 0, so that you can study one rule at a time. Cohesion alone should gather the fish where they are, not in a corner.
  - "Look at where each `return` stands, at whose velocity is subtracted, and at what happens first in `a / b - 1`."
  - In cohesion, the 1 belongs inside brackets with `group.length`. In separation, the `return` belongs after the loop. In alignment, the fish must compare the mean with its own velocity.
success: All three found. Each was a few characters, and none gave an error. That is why we test one rule at a time.
checks:
  cohesion: Cohesion
  separation: Separation
  alignment: Alignment
messages:
  minus-one-outside: Cohesion aims at a point that is much too near the top left corner. Calculate `centre` by hand for this case, in the order that the computer does it.
  counts-itself:
    says: Cohesion now aims at a point that is too near, as if the fish were one of its own neighbours.
    edit: |
      -   if (other !== this) {
      -     ...
      - const y = sumY / (group.length - 1);
      +   sumX += other.position.x;
      +   sumY += other.position.y;
      + }
      + const x = sumX / group.length;
      + const y = sumY / group.length;
  returns-in-loop:
    says: Separation is right for one close neighbour, but here there are two. How many times does the loop get to run?
    edit: |
      -   }
      - }
      - return push.times(this.flock.separation);
      +     return push.times(this.flock.separation);
      +   }
      + }
      + return push;

      - return mean.minus(this.velocity).times(this.flock.alignment);
      + const fish = neighbours[0];
      + return mean.minus(fish.velocity).times(this.flock.alignment);
  subtracts-neighbour:
    says: Alignment gives the same answer however this fish swims. Whose velocity does it never look at?
    edit: |
      - return mean.minus(this.velocity).times(this.flock.alignment);
      + const fish = neighbours[0];
      + return mean.minus(fish.velocity).times(this.flock.alignment);
