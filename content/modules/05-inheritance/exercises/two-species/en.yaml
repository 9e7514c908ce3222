title: Two species of your own
task: |
  Invent **two species**, each a subclass of your `Fish`, and put some of both in the tank. Anyone should be able to
  tell them apart, by size or by colour. Give each class a file of its own, with the **+** beside the tabs. You may
  have to revise `Fish` first, if you want the colour to differ.
goal: One of many answers. Small, quick guppies, and one large, slow pike.
hints:
  - "A new file needs `import { Fish } from './fish';`, and then `export class Guppy extends Fish { … }`. `main.ts` must import it in the same way."
  - For colours, give `Fish` an attribute `colour`, and use `this.colour` in `draw`. Each subclass can then set its own, after `super(…)`.
  - Each constructor decides what is the same for the whole species, and passes it on. For example, `super(position, new Vector(3, 1), 24);`.
success: Two species from one superclass. Press “Save a picture”, or show the class the real thing.
checks:
  swims: They swim, and stay in the tank
  species: There are two subclasses
  differ: They look different
messages:
  no-subclass: Every fish in the tank is still a plain `Fish`. Write a subclass, and make some with `new` in `main.ts`.
  one-subclass:
    says: "`{name}` is in the tank. Now it needs a second species for company."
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
