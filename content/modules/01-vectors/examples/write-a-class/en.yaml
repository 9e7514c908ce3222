title: Inside a class
text: |
  Line 2 gives every bubble an attribute, `size`. After the colon comes its **type**: `number` for a number, or `string` for text.

  `new` runs the **constructor**, which gives the new object its first values. There, `this` is the new object. So line 5 says: “my `size` gets the `size` that came in”.

  `export` lets other files use the class. `main.ts`, on the next tab, gets it with `import`.
change: |
  The constructor also gets a `colour`, and forgets it. Copy lines 2 and 5, and make the copies store the colour.
done: "Each attribute needs two lines: one declares it, and one in the constructor gives it a value."
edit: |
  = size: number;
  + colour: string;

  = this.size = size;
  + this.colour = colour;
miss: |
  = size: number;
  + colour: string;
