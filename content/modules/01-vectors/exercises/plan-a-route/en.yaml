title: Plan a route
task: |
  The fish is at (1, 8) and the food is at (14, 2), with rocks between. Make up your own legs of the journey, as
  `Vector` objects. Add each one to the position with `plus`, and call `swimTo` with the result. Any route will do, as
  long as it misses the rocks and ends on the food.
goal: One of many routes. The fish swims round the rocks, leg by leg, and ends on the food.
hints:
  - Count squares on the board. The first leg is there already. Copy its two lines for each new one.
  - To go up, y must be negative. `new Vector(0, -3)` is three squares straight up.
  - Whichever way you go, your legs must add up to (13, −6).
success: You made it. Your route may differ from someone else's, but the legs of both add up to the same vector.
checks:
  clear: It misses the rocks
  arrives: It ends on the food
messages:
  hits-rock:
    says: The fish swims straight from {from} to {to}, and hits a rock. It swims once for each `swimTo`, in a straight line to the place that it is given, and each `plus` counts on from the place before.
    edit: |
      - position = position.plus(new Vector(2, -3));
      + position = position.plus(new Vector(13, -6));

      - position = position.plus(new Vector(2, -1));
      - ...
      - position = position.plus(new Vector(5, -4));
      - swimTo(position);
      + // Add more legs here.
  stays:
    says: Leg number {leg} goes nowhere. Is the new vector that `plus` gives you stored, with `position = …`?
    edit: |
      - position = position.plus(new Vector(2, -1));
      + position.plus(new Vector(2, -1));

      - position = position.plus(new Vector(4, 2));
      - swimTo(position);
      - position = position.plus(new Vector(5, -4));
      - swimTo(position);
  misses: Your route ends at {end}, and the food is at (14, 2).
