title: Draw the diagram first
task: |
  Fill in the box for `Fish`. A fish **has** a `position`, a `velocity` and a `size`. Choose a type for each. A fish
  **can** `update` itself, and `draw` itself with a pen.

  Then open **Code skeleton** to see your diagram as code. You do not need “Extends” or “Abstract” yet.
hints:
  - What a thing has is an attribute. What it can do is a method.
  - Two of the attributes are arrows, so their type is `Vector`. The size is a plain `number`.
  - "Neither method gives anything back, so both return `void`. `draw` needs the parameter `p: Pen`."
success: That is the whole plan for a fish. What is left is to write what the two methods do.
checks:
  attributes: It has its attributes
  methods: It has its methods
messages:
  no-class: The diagram needs a class called `Fish`.
  no-attribute: A fish has no `{name}` yet.
  should-be-attribute: "`{name}` is something that a fish has, not something that it does."
  should-be-method: "`{name}` is something that a fish does, not something that it has."
  needs-vector:
    says: A `{name}` has both an x and a y. Which type holds the two together?
    edit: |
      - velocity: Vector = Vector.zero;
      + velocity: number = 0;
  needs-number: A size has no direction, so it does not need a vector.
  no-method-yet: A fish cannot `{name}` yet.
  no-pen:
    says: "`draw` needs something to draw with. Give it the parameter `p: Pen`."
    edit: |
      - draw(p: Pen): void {
      -   p.point(0, 0);
      - }
      + draw(): void {}
