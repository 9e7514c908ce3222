title: A measure
text: |
  A measure is a function that takes the whole school, and returns one number.

  This one should be the mean speed. No fish is faster than 3.5, so the number in the tank cannot be right.

  Your measure will take the same three steps, but it adds up vectors. `v.normalized()` is `v` with length 1, and the zero vector stays zero.
change: |
  Finish step 3: divide the sum by the number of fish.
done: Now the number does not depend on how many fish there are.
edit: |
  - return sum;
  + return sum / school.length;
miss: |
  - return sum;
  + return sum / 50;
