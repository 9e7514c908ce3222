title: Which way around?
text: |
  `a.angleTo(b)` is how far `a` must turn to point like `b`, in radians. It has a sign: clockwise is positive.

  A fish that swims around the centre is a quarter turn from the arrow `outwards`. That is 1.57 one way, and −1.57 the other.

  `Math.sin` turns a quarter turn into 1 or −1. It turns no turn, and a half turn, into 0.
change: |
  Return `Math.sin(angle)`.
done: Each fish now votes 1, −1 or 0. Think about what the votes in a mill add up to.
edit: |
  - return angle;
  + return Math.sin(angle);
miss: |
  - return angle;
  + return Math.abs(angle);
