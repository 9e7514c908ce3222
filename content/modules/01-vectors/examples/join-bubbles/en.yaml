title: A method that makes an object
text: |
  A method can be given another object, and it can return a new one.

  In `a.joinedWith(b)`, `this` is `a`, and `other` is `b`. Neither of them changes. The answer is a third bubble, which is why the type after the brackets is `Bubble`.
change: |
  40 and 100 should make 140, not 80. The method uses `this` where it should use `other`. Fix it.
done: "`this` is the object before the dot, and `other` is the one in the brackets."
edit: |
  - return new Bubble(this.size + this.size);
  + return new Bubble(this.size + other.size);
miss: |
  - return new Bubble(this.size + this.size);
  + return new Bubble(other.size + other.size);
