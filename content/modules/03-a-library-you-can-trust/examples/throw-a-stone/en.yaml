title: Change the velocity
text: |
  With the same velocity on every step, a thing goes in a straight line. For a curve, the velocity itself must change.

  So `update` has two parts. First it adds a small pull to the velocity. Then it adds the velocity to the position.

  Both lines store their result. Press **Restart** ↺, under the tank, to throw the stone again.
change: |
  Make the pull point down, with a y of 0.03.
done: A very small pull is enough, because it is added again on every step.
edit: |
  - const pull = new Vector(0, 0);
  + const pull = new Vector(0, 0.03);
miss: |
  - const pull = new Vector(0, 0);
  + const pull = new Vector(0.03, 0);
