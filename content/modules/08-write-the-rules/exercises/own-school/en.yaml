title: A fourth rule, and a new look
task: |
  Make `MyFish` yours. Give it a **look** of its own in `draw`. Write a **fourth rule** as a new method, and add it in
  `steer`. The fish must still school. Click one, and your rule has an arrow with its name on it. It shows up in the
  **Diagram** as you type.
goal: One of many answers. These striped fish school, and each also likes to keep to its own depth.
hints:
  - Start with the look. After `translate` and `rotate`, the fish is at (0, 0) with its nose to the right. Try `p.ellipse`, `p.circle` and another `p.fill`.
  - A rule is a method that returns a small vector. The simplest is a steady pull, such as `new Vector(0, 0.03)` for a fish that tends to sink.
  - If your rule is called `sink`, end `steer` with `return super.steer(neighbours).plus(this.sink());`. If the school falls apart, make your vector shorter.
success: Your own species, schooling by your own rules. Show it to someone, and let them guess your fourth rule from the way it swims.
checks:
  look: It has a look of its own
  rule: It has a rule of its own
  order: They swim the same way
  company: They stay together
messages:
  same-look: Your fish is still the white triangle that it started as. Change its shape, its colour, or both.
  invisible: Your `draw` draws no shape, so the fish cannot be seen.
  stays-put:
    says: Your fish is drawn in the same place wherever it is. The drawing needs `this.position`.
    edit: |
      - p.translate(this.position.x, this.position.y);
  no-rule:
    says: Your fish steers exactly like a `SchoolingFish`. If you have written a rule, does `steer` add it?
    edit: |
      - return super.steer(neighbours).plus(this.keepDepth());
      + return super.steer(neighbours);
  no-order:
    says: The order is {order}, so the school has fallen apart. Is your rule much stronger than the other three, or has `steer` lost them?
    edit: |
      - return super.steer(neighbours).plus(this.keepDepth());
      + return this.turnAtEdge().plus(this.keepDepth());
  almost-order: The order is {order}, which is nearly a school. Try making your own rule a little weaker.
  scattered: Each fish has only {company} others close by. Is something pulling the school apart?
