title: Measure the order
task: |
  The bar in the tank stays at 0. Write `orderOf`, so that it returns the order of a school. A fast fish counts the same as a slow one. A fish that stands still adds no direction, but is still counted. A school with no fish has order 0. The library's own order is shown under the tank, to compare with.
formula: \text{order} = \frac{1}{n} \cdot \Bigl|\, \sum \frac{\vec v_i}{|\vec v_i|} \,\Bigr|
goal: The green bar starts near 0, and fills up as the fish come to swim the same way.
hints:
  - Follow the three steps of `meanSpeed`. This time the sum is a vector, so it starts as `Vector.zero` and grows by `plus`.
  - "`fish.velocity.normalized()` is the fish's direction: its velocity, with length 1. Those are the arrows to add up."
  - After the loop, take the `length()` of the sum, and divide it by the number of fish.
success: Physicists use this same number for flocks of birds, and for the atoms in a magnet. Turn Alignment down to 0, and watch it fall.
checks:
  agree: All swim one way
  disagree: Two that disagree
  speeds: Fast and slow fish
  random: 40 random schools
  empty: No fish
  resting: A fish that stands still
messages:
  always-zero: "`orderOf` gives 0 even for these fish, which all swim the same way."
  always-one:
    says: Your order is 1 for every school. A direction always has length 1, so the arrows must get their chance to cancel before you take a length.
    edit: |
      - let sum = Vector.zero;
      + let sum = 0;

      -   sum = sum.plus(fish.velocity.normalized());
      - }
      - return sum.length() / school.length;
      +   sum = sum + fish.velocity.normalized().length();
      + }
      + return sum / school.length;
  returns-vector:
    says: You return a vector, and order is one number. Which number about that vector says how well the fish agree?
    edit: |
      - return sum.length() / school.length;
      + return sum.dividedBy(school.length);
  returns-nothing: "`orderOf` calculates something, but does not `return` it."
  speed-counts:
    says: In your order, a fast fish counts for more than a slow one. Only its direction should matter.
    edit: |
      -   sum = sum.plus(fish.velocity.normalized());
      - }
      +   sum = sum.plus(fish.velocity);
      + }
  mean-speed: That is the mean speed. Order is about which way the fish swim.
  not-divided:
    says: Your order grows with the size of the school. Three fish that agree should score the same as three hundred.
    edit: |
      - if (school.length === 0) return 0;

      - return sum.length() / school.length;
      + return sum.length();
  one-arrow: Your sum always has length 1. Is every fish's direction added to it, and does it stay unchanged after the loop?
  uses-positions:
    says: Your order depends on where the fish are. It should depend only on which way they swim.
    edit: |
      -   sum = sum.plus(fish.velocity.normalized());
      - }
      +   sum = sum.plus(fish.position.normalized());
      + }
  agree: These fish all swim the same way, so the order should be {expected}. Yours is {yours}.
  disagree: For these two fish the order should be {expected}, and yours is {yours}. Draw the second direction from the tip of the first.
  speeds: Here the order should be {expected}, and yours is {yours}. Does each fish get exactly one vote?
  random: For this school the order should be {expected}, and yours is {yours}. What do you get if you calculate it by hand, one line at a time?
  empty:
    says: For a school with no fish, the order should be 0, and yours is {yours}. What do you divide by?
    edit: |
      - if (school.length === 0) return 0;
  resting:
    says: A fish that stands still has no direction, so it adds nothing to the sum, but it is still one of the school. That gives {expected}, and yours is {yours}.
    edit: |
      -   sum = sum.plus(fish.velocity.normalized());
      - }
      +   sum = sum.plus(fish.velocity.dividedBy(fish.velocity.length()));
      + }
  working: Each fish's vote is its velocity made 1 long. The votes are added as vectors, and give {sum}. The order is the length of that, divided by the number of fish, {count}.
