title: Make some objects
text: |
  `new Bubble(60)` makes one object from the class `Bubble`. This program does that twice, so it has two objects.

  After a dot comes something that belongs to the object. `a.size` is the size of `a`, and `a.grow(50)` tells `a` to grow.

  Only `a` grows. The bubble `b` has a size of its own.
change: |
  Make a third bubble, `c`, of any size. Show it with `showBubble`.
done: One class, three objects. Each `new` makes one more.
edit: |
  = showBubble(b);
  + const c = new Bubble(150);
  + showBubble(c);
miss: |
  = showBubble(b);
  + showBubble(b);
