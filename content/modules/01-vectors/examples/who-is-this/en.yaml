title: Watch “this”
text: |
  `grow` is a method. It is written inside the class, and has no word `function` in front.

  After its brackets comes the type of what it gives back. `void` means “nothing”.

  Press **Step through**, and then **Next step** until you are inside `grow`. In the picture, `this` and `a` point at the same `Bubble` box. The ✕ above the code takes you back.
change: |
  Add a line that makes `b` grow by 100. Put it below the line that makes `b`.
done: The same method ran twice. `this` was `a` the first time, and `b` the second time.
edit: |
  = a.grow(30);
  + b.grow(100);
miss: |
  = a.grow(30);
  + a.grow(100);
