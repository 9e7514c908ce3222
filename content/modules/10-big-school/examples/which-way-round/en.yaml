title: Which way around?
text: |
  `a.angleTo(b)` is how far `a` must turn to point like `b`, in radians. Clockwise is positive.

  A fish that swims around the centre is a quarter turn from the arrow `outwards`. That is 1.57 one way, and −1.57 the other.

  `Math.sin` gives 1 and −1 for those two. For a fish that swims straight in or out, it gives 0.

  Later you may need `Math.abs`, which takes the minus sign off a number.
change: |
  Return `Math.sin(angle)`.
done: Each fish now votes 1, −1 or 0. Think about what the votes in a mill add up to.
edit: |
  - return angle;
  + return Math.sin(angle);
miss: |
  - return angle;
  + return Math.abs(angle);
