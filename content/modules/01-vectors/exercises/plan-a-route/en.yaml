title: Plan a route
task: |
  The fish is at (1, 8) and the food is at (14, 2), with rocks between them. Plan your own moves, as `Vector` objects.

  Add each move to the position with `plus`, and call `swimTo` with the result. Any route is right if it misses the rocks
  and ends on the food.
goal: One of many routes. The fish swims around the rocks, one move at a time, and ends on the food.
hints:
  - Count squares on the board. The first move is there already. Copy its two lines for each new one.
  - To go up, y must be negative. `new Vector(0, -3)` is three squares straight up.
  - Whichever way you go, your moves must add up to (13, −6).
success: You made it. Your route may differ from someone else's, but the moves of both add up to the same vector.
checks:
  clear: It misses the rocks
  arrives: It ends on the food
messages:
  hits-rock:
    says: The fish swims straight from {from} to {to}, and hits a rock. It swims once for each `swimTo`, in a straight line to the place that it is given, and each `plus` starts from the place before.
    edit: |
      - position = position.plus(new Vector(2, -3));
      + position = position.plus(new Vector(13, -6));

      - position = position.plus(new Vector(2, -1));
      - ...
      - position = position.plus(new Vector(5, -4));
      - swimTo(position);
      + // Add more legs here.
  stays:
    says: Move number {leg} goes nowhere. Is the new vector that `plus` gives you stored, with `position = …`?
    edit: |
      - position = position.plus(new Vector(2, -1));
      + position.plus(new Vector(2, -1));

      - position = position.plus(new Vector(4, 2));
      - swimTo(position);
      - position = position.plus(new Vector(5, -4));
      - swimTo(position);
  misses: Your route ends at {end}, and the food is at (14, 2).
