title: The mean of some vectors
text: |
  To add up vectors, start from `Vector.zero`, and use `plus` in the loop. `dividedBy` divides a vector by a number. It comes once, *after* the loop.

  The fourth fish should be in the middle of the other three, but it is at (0, 0).

  Use **Step through** before and after your change, and watch the arrow for `sum`.
change: |
  Line 13 throws its result away. Make it store the result in `sum`.
done: Now `sum` grows in every round, and a third of it is the middle.
edit: |
  - sum.plus(place);
  + sum = sum.plus(place);
miss: |
  - sum.plus(place);
  + sum = place;
