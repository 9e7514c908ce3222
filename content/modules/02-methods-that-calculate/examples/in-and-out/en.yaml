title: A value in, a value out
text: |
  `distance` is the parameter of `movedDown`. The value that a call gives it, here 100, is called the **argument**.

  A method has one more input than an ordinary function: the object before the dot, which it knows as `this`.

  The return value is a new `Vector`. So you can call a method on it at once, by adding another dot.
change: |
  Put `.movedDown(150)` right after `.movedDown(100)`.
done: The second call is made on what the first returns. `fish` itself has not moved.
edit: |
  - const deeper = fish.movedDown(100);
  + const deeper = fish.movedDown(100).movedDown(150);
miss: |
  - const deeper = fish.movedDown(100);
  + const deeper = fish.movedDown(150);
