title: From a function to a method
text: |
  `mirrored` moves a place to the other side, like a mirror. It is here twice: as a method, and as an ordinary function.

  To turn the function into a method, three things change:

  - It moves inside the class.
  - The word `function` is removed.
  - Its first parameter, `v`, is removed too, and `this` is used instead.
change: |
  On the last line, call the *method* on the vector: put `.mirrored(500)` after `new Vector(400, 280)`.
done: "`mirrored(v, 500)` and `v.mirrored(500)` give the same answer."
edit: |
  - showFish('method', new Vector(400, 280));
  + showFish('method', new Vector(400, 280).mirrored(500));
miss: |
  - showFish('method', new Vector(400, 280));
  + showFish('method', new Vector(400, 280).mirrored(640));
