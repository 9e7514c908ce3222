import { evidenceText } from './evidence.ts';
import { habitText } from './habits.ts';
import { mendText } from './mends.ts';
import { sketchProblemText } from './p5-problems.ts';

/** For each fault: one sentence on what is wrong, and one on what to try. */
export const problemText = {
  ...evidenceText,
  ...habitText,
  ...mendText,
  ...sketchProblemText,

  // Typing and syntax
  'curly-quote': [
    'This line has a curly quote, `{character}`, which word processors and tablets put in by themselves.',
    'Code needs the straight kind: `\'` or `"`.',
  ],
  'long-dash': ['This line has a long dash, `{character}`, where code needs a minus.', 'Replace it with a plain `-`.'],
  'maths-sign': ['Code cannot read the sign `{character}`.', 'Write `{right}` instead.'],
  'invisible-character': [
    'This line holds an invisible character, `{character}`.',
    'Remove it, or type the line again.',
  ],
  'non-breaking-space': [
    'This line has a non-breaking space, which looks like a space but is another character.',
    'Replace it with an ordinary space.',
  ],
  'unclosed-bracket': ['The `{open}` on this line is never closed.', 'Add a `{close}` where it should end.'],
  'extra-bracket': [
    'This `{close}` has no `{open}` to close.',
    'Remove it, or add the `{open}` that is missing above.',
  ],
  'unclosed-text': ['The text that starts with `{quote}` on this line never ends.', 'Put a second `{quote}` after it.'],
  'keyword-in-class': [
    'Directly inside a class, `{keyword}` is not used.',
    'Start with the name itself, or move the line into a method.',
  ],
  'declared-twice': [
    '`{name}` has already been declared here.',
    'To give it a new value, leave out `let` or `const`; otherwise choose another name.',
  ],
  'return-outside': [
    'This `return` is not inside any method.',
    'Look just above it for a `}` that ends the method too early.',
  ],
  'method-outside': ['The method `{name}` is outside the class.', "Move it up, above the class's last `}`."],
  'decimal-comma': ['`{wrong}` is read as two numbers, because code uses a decimal point.', 'Write `{right}`.'],
  'method-inside': [
    'The method `{name}` is inside another method.',
    'Close the one above with its `}` first. Methods stand side by side in the class.',
  ],
  'missing-function': ['Outside a class, `{name}` needs a word in front to be a function.', 'Write `function {name}`.'],
  'statement-in-class': [
    'This line stands directly in the class, where only attributes and methods can be.',
    'Move it inside the constructor or a method. An attribute is declared with no `this.`',
  ],
  'missing-sign': ['A `{sign}` is missing on this line, after `{lead}`.', 'Put it in.'],
  'stray-sign': ['The `{sign}` after `{lead}` does not belong there.', 'Take it away.'],
  'super-without-extends': [
    '`{name}` uses `super`, but has no superclass.',
    'Say which class it `extends`, after its name.',
  ],
  'super-in-method': [
    '`super(…)` on its own is only for the constructor.',
    'In a method, write `super.{name}(…)` to run the inherited one.',
  ],
  'constructor-name': [
    '`{name}` is an ordinary method, so `new` never runs it.',
    'A constructor is always called `constructor`, in small letters.',
  ],
  'loose-words': ['This line is ordinary words, but it is read as code.', 'Each line of a comment starts with `//`.'],
  syntax: [
    'The code cannot be read from this line on.',
    'Look here and on the line above for a missing comma, bracket or operator.',
  ],
  'file-too-large': ['`{file}` is over 200 kB, which is too large to run.', 'Remove what was pasted in by accident.'],

  // Valid TypeScript that is not compiled here
  'no-namespace': [
    'A `namespace` with code in it is valid TypeScript, but cannot run here.',
    'Move its contents to a file of their own, or take the `namespace` away from around them.',
  ],
  'no-decorator': [
    'A decorator, which starts with `@`, is valid TypeScript, but cannot run here.',
    'Remove it. If it is `@Override` from Java, TypeScript does not need it.',
  ],
  'no-accessor': [
    'The word `accessor` is valid TypeScript, but cannot run here.',
    'Remove it to get a plain attribute, or write a `get` and a `set` method.',
  ],
  'no-using': ['Declaring a name with `using` is valid TypeScript, but cannot run here.', 'Write `const` instead.'],
  'no-top-level-await': [
    'A top-level `await`, outside any function, cannot run here: the tank does not wait.',
    'Remove `await`, or move the line into an `async` function.',
  ],
  'no-module-form': [
    '`export =` and `import.meta` cannot run here.',
    'Share things between files with plain `export` and `import`.',
  ],
  'no-early-const-enum': [
    'A `const enum` cannot run here if it has `declare` in front, or is used above its own lines.',
    'Write it with no `declare`, above the first line that uses it.',
  ],

  // Names and imports
  'no-such-file': [
    'There is no file called `{name}`.',
    "Import from `'schooling'`, or from one of the tabs, as in `'./fish'`.",
  ],
  'misspelt-file': ['There is no file called `{name}`.', 'Did you mean `{right}`?'],
  'no-such-export': [
    '`{from}` does not export anything called `{name}`.',
    'Check the spelling, and that it has `export` in front.',
  ],
  'missing-export': [
    'The check needs `{name}` from `{file}`, and cannot find it.',
    'Keep that name, with `export` in front.',
  ],
  'not-exported': [
    'Another file imports `{name}`, but this file does not export it.',
    'Write `export` in front of it.',
  ],
  'default-export': [
    '`{name}` is exported with `default`, and imported by its name in `{ }`.',
    'Take away the word `default`.',
  ],
  'import-circle': [
    '`{name}` is needed before its own file has run, because two files import each other.',
    'A superclass’s file should not import its subclasses.',
  ],
  'unknown-name': [
    'Nothing called `{name}` exists here.',
    'Is it left over from other code, or does it still have to be declared?',
  ],
  blank: ['This line still has a blank, `{name}`.', 'Replace each blank with your own code, and run again.'],
  'not-declared': [
    '`{name}` is given a value, but has never been declared.',
    'Write `let` in front of it, the first time.',
  ],
  'not-given': [
    '`{name}` is a parameter of another method, and does not exist here.',
    'How can this method reach the same value: by a parameter of its own, or through an attribute?',
  ],
  'out-of-scope': [
    '`{name}` is declared on line {line}, and exists only inside the `{ }` around that line.',
    'Within one method, declare it further out. Another method needs a variable of its own.',
  ],
  'in-another-file': ['`{name}` exists only in `{file}`.', 'Write `export` in front of it there, and import it here.'],
  'unquoted-text': [
    '`{name}` is read as the name of a variable, and there is none.',
    "A colour’s name is text, and text needs quotes: `'{name}'`.",
  ],
  'misspelt-name': ['Nothing called `{name}` exists here.', 'Did you mean `{right}`?'],
  'missing-this': ['`{name}` belongs to the object, so it cannot stand alone.', 'Write `this.{right}`.'],
  'missing-import': [
    '`{name}` has not been imported into this file.',
    "Add it to an import from `'{from}'` at the top.",
  ],
  'missing-pen': ['Here, `{name}` belongs to the pen that `draw` is given.', 'Write `p.{name}`, inside `draw(p)`.'],
  'p5-vector-name': [
    "`{name}` is p5's name, and our vectors call it `{right}`.",
    'Write `{right}`, and keep what it returns: a vector itself never changes.',
  ],
  'not-a-method': ['`{name}` is a value, not a method, so it cannot be called.', 'Take away the `()`.'],
  'misspelt-override': [
    'Nothing ever calls `{name}`, but it looks a lot like `{right}`.',
    'To override `{right}`, use exactly that name.',
  ],

  // Classes and variables
  'missing-new': ['`{name}` is a class, so it cannot be called like a function.', 'Write `new {name}(…)`.'],
  'missing-super': [
    "A subclass's constructor must run the superclass's constructor before it uses `this`.",
    'Does the subclass need a constructor of its own? If not, delete it. If it does, make `super(…)` its first line, and pass on what the superclass needs.',
  ],
  'name-clash': [
    'An attribute and a method cannot share a name, and here both are called `{name}`.',
    "Give the attribute another name. For a rule's strength, `{name}Strength` will do.",
  ],
  'declared-again': [
    '`{owner}` declares `{name}` again, which removes the value of the inherited one.',
    'Delete this line.',
  ],
  'hidden-attribute': [
    'Here `{name}` alone is the parameter or the loop variable, not the list of the same name.',
    'For the list, write `this.{name}`.',
  ],
  'used-too-early': ['`{name}` is used before the line that creates it has run.', 'Move that line further up.'],
  'read-only': [
    'This line changes `{name}` on something that cannot be changed.',
    'If it is a number of the flock, give it to `new Flock({ … })`: a new fish has no flock of its own yet.',
  ],
  'private-member': [
    '`{name}` is {access} to `{owner}`, so code out here may not use it.',
    "Use one of the class's public methods.",
  ],
  'abstract-class': ['An abstract class cannot be made into an object.', 'Use `new` on one of its subclasses.'],
  'argument-count': [
    'This call needs {expected} in its brackets, and has {got}.',
    'Point at the name to see what it takes.',
  ],
  'type-mismatch': [
    'This is a `{got}`, but a `{expected}` is needed here.',
    'Is it the wrong value, or the wrong place for it?',
  ],
  'function-for-value': [
    'This is a method, and not the `{expected}` that it returns.',
    'Call it, with brackets after its name.',
  ],
  'never-equal': [
    'This compares a `{first}` with a `{second}`, and those can never be equal.',
    'Check what stands on each side.',
  ],
  'missing-return': [
    'This method promises a result, but can end without one.',
    'Make sure that every way through it reaches a `return`.',
  ],
  'type-error': ['The types do not fit together here.', "You can still run it; the compiler's own words may show why."],

  // Vectors
  'vector-arithmetic': [
    'Signs such as `+`, `-`, `*` and `<` work on numbers, not on vectors.',
    'Use one of the vector’s methods. To add, write `a.plus(b)`. To compare, get a number first: a length with `a.length()`, or a distance with `a.distanceTo(b)`.',
  ],
  'vector-is-readonly': [
    'A vector never changes, so its `{field}` cannot be given a new value.',
    'Replace the whole vector with a `new Vector(…)`.',
  ],
  'dropped-result': [
    '`{method}` returns a new vector, and this line throws it away.',
    'Store the result with `=`, as in `a = a.{method}(…)`. In a method that gives an answer, you can also return it.',
  ],
  'needs-vector': [
    '`{method}` needs a vector, but got `{got}`.',
    'Check what is in its brackets: a `position`, a `velocity`, or a method that returns a vector.',
  ],
  'needs-number': ['`{method}` needs a number, but got `{got}`.', 'Where does the value in its brackets come from?'],
  'needs-neighbours': ['`{method}` needs the list of fish to look at.', 'Pass it on, as in `{method}(neighbours)`.'],
  'returns-nothing': [
    '`{method}` ended without returning a vector.',
    'Make sure that every way through it ends in a `return`.',
  ],
  'returns-no-vector': [
    '`{method}` must return a vector, but returned `{got}`.',
    'Which vector should it be? One that means no steering is `Vector.zero`.',
  ],
  'field-not-a-vector': [
    'After `{method}`, the `{field}` of {className} #{id} is `{got}`, which is not a vector.',
    'Check what is assigned to `this.{field}`.',
  ],
  'field-is-a-function': [
    'After `{method}`, the `{field}` of {className} #{id} is a function, and not the vector that it returns.',
    'A call needs its brackets, as in `{got}`. Check what is assigned to `this.{field}`.',
  ],
  'divided-by-zero': [
    '`{method}` divided by zero here, so the `{field}` of {className} #{id} became `{got}`: not a number.',
    'Ask what should happen when there is nothing to divide by, as for a fish with no neighbours.',
  ],
  'not-finite': [
    '`{method}` made a number that cannot be used, so the `{field}` of {className} #{id} became `{got}`.',
    'Is there a division by zero, or a sum with something that is not a number?',
  ],

  // Legal, but rarely meant
  'assignment-in-condition': ['A single `=` gives a new value; it does not compare.', 'To compare, write `===`.'],
  'empty-if': ['The `;` right after the condition ends this `if`, so what follows always runs.', 'Remove that `;`.'],
  'method-twice': [
    'The class already has a method called `{name}`, on line {line}. This one replaces it, so that one never runs.',
    'Give this one another name, or make the two into one.',
  ],
  caret: ['`^` does not mean “to the power of” in code.', 'Write `** 2`, or multiply the number by itself.'],
  'chained-comparison': [
    'Comparisons cannot be chained: in `a < x < b`, it is `true` or `false` that is compared with `b`.',
    'Write `a < x && x < b`.',
  ],
  'for-in': [
    'With `in`, `{name}` is each place in the list (0, 1, 2 …), not each item.',
    'Write `of` instead of `in`.',
  ],

  // Drawing
  'pen-lacks': [
    'The pen has no `{name}`.',
    "It has p5's 2D shapes, colours, transforms and text; type `p.` to see them all.",
  ],
  'pen-elsewhere': ['The pen only draws, so it has no `{name}`.', 'Use `{right}` instead.'],
  'pen-colour': [
    '`p.{method}` needs a colour, but got `{got}`.',
    "Give it a name such as `'orange'`, or red, green and blue from 0 to 255.",
  ],
  'pen-number': [
    '`p.{method}` needs a number for `{name}`, but got `{got}`.',
    'It takes `{names}`. Each value must be one number.',
  ],
  'pen-word': ['`p.{method}` cannot use `{got}` for `{name}`.', 'Use one of `{allowed}`.'],
  'pen-too-many': [
    '`p.{method}` was given more than it takes.',
    'Write `p.{method}({names})`. A comma inside a number makes it two.',
  ],
  'bezier-in-one-call': [
    'Here `p.bezierVertex` takes one point, not three as in older p5.',
    'Call it three times: for the two control points, and then for the end.',
  ],
  'too-much-drawing': [
    'The program made over 200,000 drawing calls in one step.',
    'Look for a loop that draws more than you meant.',
  ],

  // The tank
  'cannot-show': [
    '`show` needs an object with an `update` or a `draw` method, but got `{got}`.',
    'Is it an object made with `new`, and does its class have or inherit one of the two?',
  ],
  'no-aquarium': ['The check cannot find an aquarium in the tank.', 'Keep `show(aquarium)` in `main.ts`.'],
  'unknown-parameter': [
    'There is no parameter called `{name}`.',
    'Type the first letters of a name to see which there are.',
  ],
  'parameter-value': ['`{name}` cannot have that value.', 'It must be `{allowed}`.'],
  'bad-slider': [
    'This slider cannot be made from `{got}`.',
    'Give it a label, a lowest value, a higher highest value, and a start between them. A decimal needs a point, as in `0.5`, and not a comma.',
  ],
  'slider-twice': ['Two sliders are both called `{label}`.', 'Give each one a label of its own.'],
  'too-many-sliders': [
    'The program asks for more than {most} sliders.',
    'Check that a label does not change from step to step.',
  ],
  'no-timers': [
    'In the tank, time is counted in steps, so there is no `{name}`.',
    'Count steps in an attribute of your own: 60 steps are one second.',
  ],
  'outside-the-tank': [
    'Code in the tank cannot reach the page or the network, so there is no `{name}`.',
    'Use `slider` for input and `console.log` for output.',
  ],

  // An empty tank
  'never-shown': [
    'The tank is empty, because `show` is never called.',
    'Making an object is not enough: give it to `show(…)` in `main.ts`.',
  ],
  'draw-by-another-name': [
    'The tank calls `draw`, so `{name}` is never run and nothing of it is seen.',
    'Call the method `draw`.',
  ],
  'no-draw': [
    'The tank is empty, because `{owner}` has no `draw` method.',
    'Give it `draw(p: Pen)`, and draw a shape there.',
  ],
  'empty-list': [
    'The tank is empty, because the list `{name}` in `{owner}` has nothing in it.',
    'Is anything ever added to it?',
  ],
  'draws-nothing': [
    'The tank is empty, because the `draw` of `{owner}` draws no shape that can be seen.',
    'Does it reach a shape, with a fill or a stroke?',
  ],
  'off-the-tank': [
    'The tank is empty, because everything is drawn outside it, such as at `{got}`.',
    'Check the position, and any `translate`. The top left corner is (0, 0).',
  ],

  // Code that never ends
  'endless-loop': [
    'This loop did not end, so it was stopped.',
    'Check that something inside brings it nearer to its end, and that it does not add to the list it goes through.',
  ],
  'calls-itself': [
    'A method keeps calling itself from this line, and never stops.',
    'Which object should be asked here? `this` is the one whose method is already running.',
  ],
  'endless-recursion': [
    'A method keeps calling itself from this line, and never stops.',
    'If you meant the version in the superclass, write `super.` instead of `this.`. If you meant another object, use its name.',
  ],
  unresponsive: [
    'The program stopped answering, so it was ended.',
    'Your code is safe: look for something that repeats or grows for ever.',
  ],
  'cannot-start': [
    'The part of the page that runs code could not start.',
    'Check the network and reload; if that does not help, try another browser.',
  ],
  runtime: ['The program stopped with an error.', "The browser's own words may show why."],
} satisfies Record<string, [what: string, tryThis: string]>;

export type ProblemCode = keyof typeof problemText;

export const problemPanelText = {
  place: '{file}, line {line}',
  ownWords: 'The original message',
  repair: 'Fix it for me',
  stopped: 'Your program stopped',
  advice: 'Worth a look',
  looking: 'Looking for the cause…',
};

export const findingText = {
  places: 'The same mistake is in {places} places.',
  handedOut: 'That line is ours, so the cause is in what your code gives it.',
  hasMore: 'That alone will not make every check pass.',
  doubt: 'Also check this',
  leftOver: 'One line is still worth a look:',
  showChange: 'Show me the change',
  before: 'Your code',
  after: 'With the change',
  ownTurn: 'This is one way to fix it. Type it in yourself, and see that you know why it works.',
};
