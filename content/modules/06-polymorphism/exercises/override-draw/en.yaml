title: Draw the hunter
task: |
  The hunter is just a larger triangle, because it inherits `draw`. **Override** `draw` in `HunterFish`, and give it a
  shape and a colour of its own. Make it look like something to swim away from. The other fish must not change.
goal: One of many answers. A red hunter with fins and an eye, among the blue triangles.
hints:
  - The new method must have exactly the same name and parameter as the one in `fish.ts`. Start from a copy of that one.
  - Keep `push`, `translate`, `rotate` and `pop`. Change the `fill`, and the shapes between them.
  - "`p.ellipse(0, 0, s, s / 3)` is a slim body. Triangles make good fins."
success: Nothing in `main.ts` or `fish.ts` changed, and yet the hunter is drawn by your code.
checks:
  overrides: It overrides `draw`
  shape: It has a shape of its own
  colour: It has a colour of its own
  follows: It is drawn where it is
messages:
  invisible: Your `draw` draws nothing. It is used instead of the inherited one, not as well as it.
  same-shape: The hunter is still the same triangle as any other fish.
  same-colour:
    says: No shape of the hunter is drawn in a colour of its own.
    edit: |
      - p.fill('tomato');
      + p.fill(this.colour);

      - p.fill('white');
  stays-put:
    says: The hunter is drawn in the same place wherever it is. Does your `draw` have the `translate` too?
    edit: |
      - p.translate(this.position.x, this.position.y);
