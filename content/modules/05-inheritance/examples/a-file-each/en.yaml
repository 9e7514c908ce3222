title: A file for each class
text: |
  Sprat and cod are two species. Open `sprat.ts`. A file knows only what it imports, so it starts with `Vector` and `Fish`. Then it says `export class`, so that other files can use its class.

  `main.ts` imports that. `'./sprat'` means “the file `sprat.ts`, next to this one”.

  This `Fish` has an attribute `colour`, which its `draw` uses. Each species sets it after `super`.

  `random(100, 700)` gives a random number between the two.
change: |
  `cod.ts` is ready, but not used. In `main.ts`, import `Cod`, and show one.
done: "A new species takes three things: a file with `export`, an `import`, and a `new`."
edit: |
  = import { Sprat } from './sprat';
  + import { Cod } from './cod';
  + show(new Cod(new Vector(400, 250)));
miss: |
  = import { Sprat } from './sprat';
  + import { Cod } from './cod';
