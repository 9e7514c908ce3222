title: An angle has a sign
text: |
  This torch should light up 20° to each side.

  `a.angleTo(b)` is how far `a` must turn to point like `b`. It comes in radians, and `degrees(…)` changes it into degrees.

  A turn to the left is negative, and every negative number is less than 20. `Math.abs(…)` takes the minus sign away.
change: |
  Compare `Math.abs(angle)` with 20.
done: 20° to each side is a beam of 40° in all.
edit: |
  - return angle < 20;
  + return Math.abs(angle) < 20;
miss: |
  - return angle < 20;
  + return angle > -20;
