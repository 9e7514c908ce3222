title: Add a rule to the three
text: |
  `rise` is a fourth rule: a method that returns a small vector. The other rules are about 0.1 long, so it should not be longer.

  `lift` is an attribute that the rule needs. Each fish gets its own.

  `super.steer(neighbours)` gives all the steering that the superclass would have done. But `rise` is not added to it yet.
change: |
  In `steer`, add `this.rise()` to the result, with `plus`.
done: They still school, but now they stay near the surface.
edit: |
  - return super.steer(neighbours);
  + return super.steer(neighbours).plus(this.rise());
miss: |
  - return super.steer(neighbours);
  + return this.rise();
