title: Find the mill
task: |
  Write `millScore`. It must give a mill a score from 0.7 to 1, both when it swims clockwise and when it swims the other way. A school and a swarm must get
  0.35 or less.

  You can copy the function `vote` from under Example, but any idea that does this is right.
goal: A school, a mill and a swarm, side by side, each with your score under it. Only the mill scores high.
hints:
  - Think of the arrow from the centre out to one fish. In a mill, which way does that fish swim, compared with that arrow?
  - "`outwards.angleTo(fish.velocity)` is about a quarter turn for every fish in a mill, and has the same sign for them all. In a swarm, it is as often negative as positive."
  - Let each fish vote, 1 for one direction and −1 for the other. `Math.sin` of the angle does that. Take the mean, and only then drop its sign.
success: You have made an instrument that sees what order cannot. Those who study real fish use one like it, and call it rotation.
checks:
  mill: A mill scores high
  other-way: So does one that turns the other way
  school: A school scores low
  swarm: A swarm scores low
messages:
  no-number: "`millScore` must return one ordinary number. Is there a `return`, and is it a number and not a vector or NaN?"
  out-of-range:
    says: This group scores {score}, and the top of the scale is 1. Does your score grow with the number of fish, or with their speed or distance?
    edit: |
      - return Math.abs(sum / school.length);
      + return Math.abs(sum);
  misses-the-mill: This clockwise mill scores {score}, and it needs at least 0.7. What do all its fish have in common, as seen from the centre?
  one-way-only:
    says: A clockwise mill scores high, but this one turns the other way and gets {score}. It is just as much a mill.
    edit: |
      - return Math.abs(sum / school.length);
      + return sum / school.length;
  likes-schools:
    says: These fish all swim one way, and score {score}. Those on one side pass the centre clockwise, and those on the other side anticlockwise. They should cancel each other. Does your code lose their signs before it adds them, with `Math.abs` or a square?
    edit: |
      -   // 1 for straight round one way, and -1 for the other way.
      -   sum = sum + Math.sin(outwards.angleTo(fish.velocity));
      - }
      - return Math.abs(sum / school.length);
      +   sum = sum + Math.abs(Math.sin(outwards.angleTo(fish.velocity)));
      + }
      + return sum / school.length;
  likes-swarms:
    says: This swarm scores {score}. Its fish swim every way, as in a mill, but they do not agree on a way around the centre. How does each fish's direction compare with the arrow from the centre to that fish?
    edit: |
      - let sum = 0;
      + let sum = Vector.zero;

      -   const outwards = fish.position.minus(centre);
      -   // 1 for straight round one way, and -1 for the other way.
      -   sum = sum + Math.sin(outwards.angleTo(fish.velocity));
      - }
      - return Math.abs(sum / school.length);
      +   sum = sum.plus(fish.velocity.normalized());
      + }
      + return 1 - sum.length() / school.length;
