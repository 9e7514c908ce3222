title: Inside a class
text: |
  Line 2 *declares* an attribute: it says that every bubble has a `size`. After the colon comes its **type**: `number` for a number, or `string` for text. If a type does not fit, the editor draws a wavy line.

  `new` runs the **constructor**, which gives the new object its first values. There, `this` is the new object. So `this.size = size` says: “my `size` gets the `size` that came in”.

  `export` lets other files use the class.
change: |
  The constructor also gets a `colour`, and forgets it. Declare `colour` as a `string`, and store it like `size`.
done: "Each attribute needs two lines: one declares it, and one in the constructor gives it a value."
edit: |
  = size: number;
  + colour: string;

  = this.size = size;
  + this.colour = colour;
miss: |
  = size: number;
  + colour: string;
