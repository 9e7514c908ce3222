title: A vector field in code
text: |
  `windAt` takes a place, and returns a vector. That is all that a vector field is. Each leaf moves by the wind where it is.

  `Math.sin` goes smoothly up and down between −1 and 1 as its number grows. So `up` is different from place to place.
change: |
  The wind is the same everywhere. Use `up` as its y.
done: The leaves follow waves. Try another number in place of 60.
edit: |
  - return new Vector(2, 0);
  + return new Vector(2, up);
miss: |
  - return new Vector(2, 0);
  + return new Vector(2, 1);
