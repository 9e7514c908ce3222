title: A vector that never changes
text: |
  With `readonly`, only the constructor may set an attribute. If a method tries, the editor warns you.

  `underWater` has two cases. If the place is deep enough, it is already the answer, so the method says `return this`. That is safe, because a vector never changes.

  In the other case, it makes a new vector.
change: |
  The fish can leave the water, and it should not. In the second case, make the new y be `surface`.
done: The fish stays in the water, and no vector was changed.
edit: |
  - return new Vector(this.x, this.y);
  + return new Vector(this.x, surface);
miss: |
  - return new Vector(this.x, this.y);
  + return new Vector(surface, this.y);
