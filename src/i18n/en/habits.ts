/** For habits from other languages: one sentence that names the habit, and one with the TypeScript form. */
export const habitText = {
  'foreign-name': ['`{name}` is from {language}, and does not exist here.', 'In this course, write `{right}`.'],
  'create-vector': [
    '`createVector` is how p5 makes a vector, but we have a class of our own.',
    'Write `new Vector(x, y)`, or `Vector.zero`.',
  ],
  'p5-static-name': [
    '`Vector.{name}(a, b)` is how p5 does it.',
    'Here, one of the vectors does the work: `a.{right}(b)`.',
  ],
  'p5-sketch': [
    'This is a p5 sketch, and here the tank never calls a `setup` or `draw` that stands alone.',
    'Put `draw(p)` in a class, and give an object of that class to `show`. Or paste the whole sketch on the page My aquarium, where it runs as it is.',
  ],
  'processing-sketch': [
    'This is Java, as in Processing, and the tank runs only TypeScript and p5’s JavaScript.',
    'Write a class with `draw(p: Pen): void { … }`, and give an object of it to `show`. Or turn it into p5 for My aquarium: `function` for `void`, `let` for the types, and `createCanvas` for `size`.',
  ],
  'java-variable': ['`{wrong}` has the type first, as in Java.', 'In TypeScript, write `{right}`.'],
  'java-method': ['This line has the types first, as in Java.', 'In TypeScript they come last: `{right}`.'],
  'java-parameter': ['These parameters have the type first, as in Java.', 'In TypeScript, write `{right}`.'],
  'java-for-each': ['A `for` with a colon is Java.', 'In TypeScript, write `for ({right} list)`.'],
  'java-number': ['The letter in `{wrong}` is from Java. TypeScript has one kind of number.', 'Write `{right}`.'],
  'java-cast': [
    '`{wrong}` is a cast from Java. TypeScript has one kind of number.',
    'Leave it out, or use `Math.floor(…)` for a whole number.',
  ],
  'java-arrow': ['`->` is Java’s arrow.', 'In TypeScript, write `=>`.'],
  'python-def': [
    '`def` is Python.',
    'In a class, write the name alone, with no `self`, and braces around the body: `plus(other) { … }`.',
  ],
  'python-comment': ['`#` starts a comment in Python.', 'In TypeScript, write `//`.'],
  'python-for': [
    'This `for` is written as in Python.',
    'In TypeScript, write `for (const item of list) { … }`, or `for (let i = 0; i < count; i++) { … }`.',
  ],
  'python-word': ['`{wrong}` is Python.', 'In TypeScript, write `{right}`.'],
  'python-block': [
    'A colon starts a block in Python.',
    'In TypeScript, the test goes in brackets and the block in braces: `if (…) { … }`.',
  ],
  'python-class': ['A superclass in brackets is Python.', 'In TypeScript, write `{right}`.'],
  'python-returns': ['`->` before the result’s type is Python.', 'In TypeScript, write a colon.'],
  'condition-brackets': ['The whole test must be in one pair of brackets, unlike in Python.', 'Write `{right}`.'],
  'else-with-test': ['`else` takes no test of its own.', 'Write `else if`, or leave the test out.'],
  'sign-order': ['In `{wrong}`, the two signs are in the wrong order.', 'Write `{right}`.'],
  'for-commas': ['The three parts of a `for` are kept apart by `;`, not by commas.', 'Write `for (let {right})`.'],
  'list-brackets': [
    'Values with commas between make a list in Python, but here a list needs `[ ]`.',
    'Write `{right}`.',
  ],
  'length-bars': [
    'Bars mean length in maths, but not in code.',
    'Use `length()` for a vector, or `Math.abs(…)` for a number.',
  ],
  'missing-times': [
    'In maths, `{wrong}` in front of a name multiplies it. Code needs the sign.',
    'Write `{right}` and then the name.',
  ],
  'this-declared': [
    '`{wrong}` makes a variable, and `this.` leads to an attribute. They do not go together.',
    'Leave out `{wrong}`.',
  ],
  'extends-word': ['`{wrong}` is not how TypeScript names a superclass.', 'Write `extends`.'],
} satisfies Record<string, [what: string, tryThis: string]>;
