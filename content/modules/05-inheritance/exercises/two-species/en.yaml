title: Two species of your own
task: |
  Invent **two species** that differ in size or colour. For each:

  1. Add a file, with the **+** beside the tabs.
  2. Write a subclass of your `Fish` in it, like `sprat.ts` under Example.
  3. Import it in `main.ts`, and show a few.

  For colours, give `Fish` the attribute `colour: string = 'gold';`, with any colour, and use `this.colour` in its `draw`.
goal: One of many answers. Small, quick guppies, and one large, slow pike.
hints:
  - "A new file needs `import { Fish } from './fish';`, and then `export class Guppy extends Fish { … }`. `main.ts` must import it in the same way."
  - For colours, give `Fish` an attribute `colour`, and use `this.colour` in `draw`. Each subclass can then set its own, after `super(…)`.
  - Each constructor decides what is the same for the whole species, and passes it on. For example, `super(position, new Vector(3, 1), 24);`.
success: Two species from one superclass. Press “Save a picture”, or show them to someone.
checks:
  swims: They swim, and stay in the tank
  species: There are two subclasses
  differ: They look different
messages:
  no-subclass: Every fish in the tank is still a plain `Fish`. Write a subclass, and make some with `new` in `main.ts`.
  one-subclass:
    says: "`{name}` is in the tank. Now it needs a second species."
    edit: |
      - show(new Pike(new Vector(200, 250)));
  look-alike:
    says: "`{first}` and `{second}` look exactly the same. Give them different sizes or colours."
    edit: |
      --- pike.ts
      - super(position, new Vector(1.2, 0.5), 80);
      - this.colour = 'olivedrab';
      + super(position, new Vector(1.2, 0.5), 24);
      + this.colour = 'deepskyblue';
