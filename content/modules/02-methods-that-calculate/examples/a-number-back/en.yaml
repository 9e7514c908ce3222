title: A method that calls a method
text: |
  `diagonal` returns a number. It needs no parameter, since all that it needs is in `this`.

  `Math.sqrt(25)` is the square root of 25.

  A method can call the object's other methods, through `this`. Remember the brackets: `this.diagonal()`.
change: |
  The bubbles are too small. Make `bubbleSize` return the diagonal, by calling that method.
done: Both boxes fit, and Pythagoras is still written only once.
edit: |
  - return this.width;
  + return this.diagonal();
miss: |
  - return this.width;
  + return this.height;
