/** For what a recorded run has seen: one sentence on what is known, and one on what to try. */
export const evidenceText = {
  // A name after a dot
  'lacks-member': ['`{holder}` has no `{name}`.', 'Check that it is the object you think it is.'],
  'misspelt-member': ['There is no `{name}` on this object.', 'Did you mean `{right}`?'],
  'misspelt-attribute': ['This line makes a new attribute, `{name}`, which nothing reads.', 'Did you mean `{right}`?'],
  'no-such-member': ['`{holder}` is a `{owner}`, which has no `{name}`.', 'Among its attributes are `{attributes}`.'],
  'not-a-member': [
    '`{name}` stands outside the class, so it does not belong to `this`.',
    'Write its name alone, with no `this.` in front.',
  ],
  'class-lacks': [
    '`{owner}` has no `{name}` here.',
    'If the class is yours: should it inherit `{name}`, or declare it? If not, use something that it does have.',
  ],
  'member-of-part': [
    '`{holder}` is a whole `{owner}`, which has no `{name}` of its own.',
    'One of its attributes has, such as `{holder}.{part}`. Which one do you mean?',
  ],
  'on-the-flock': ['`{name}` belongs to the flock, not to the fish.', 'Write `{holder}.{right}`.'],
  'already-a-vector': ['`{holder}` is a `Vector` already, not a fish, so it has no `{name}`.', 'Use it as it is.'],
  'class-for-object': [
    '`{owner}` is the class, and `{name}` belongs to each object that is made from it.',
    'Put one such object before the dot.',
  ],
  'object-for-class': [
    '`{name}` is `static`, so it belongs to the class `{owner}` and not to its objects.',
    'Take away `static`, or write `{owner}.{name}`.',
  ],
  'list-for-item': [
    '`{holder}` is the whole list, and only each thing in it has `{name}`.',
    'Go through the list, and use one of them at a time.',
  ],
  'list-lacks': [
    '`{holder}` is a list, and a list has no `{name}`.',
    'Is it the list that you mean here, or the object that holds it, or one thing in it?',
  ],
  'list-lacks-given': [
    '`{holder}` is a list here, and a list has no `{name}`.',
    'Look at what is given where this is called. Does that fit the parameter?',
  ],
  'number-for-vector': [
    '`{holder}` gets the number `{got}` here, but line {line} uses its `{name}`, as if it were a vector.',
    'Two numbers become one vector with `new Vector(x, y)`. For a vector that starts at 0, write `new Vector(0, 0)`.',
  ],
  'number-lacks': [
    '`{holder}` is a number, and only a vector has `{name}`.',
    'Should it be a vector, or should the number be used as it is?',
  ],
  'value-lacks': ['`{holder}` is `{got}`, which has no `{name}`.', 'Look at where it gets that value.'],
  'super-lacks': [
    'The call of `super.{name}` failed.',
    'Does the superclass have a `{name}`, and is it given what it needs?',
  ],

  // Where an `undefined` came from
  'may-be-undefined': [
    '`{expression}` is `{got}` in this case, and this line still uses it.',
    'What should happen when there is none? Test for that first.',
  ],
  'no-value-yet': [
    '`{name}` is declared here with no value, and is used while it is still `undefined`.',
    'Give it something to start from.',
  ],
  'attribute-unset': [
    'The attribute `{name}` is used while it is still `undefined`.',
    'Declaring it is not enough: it must be given a first value.',
  ],
  'empty-call': [
    '`{method}` needs `{names}`, and this line calls it with nothing.',
    'Put what it needs between the brackets.',
  ],
  'missing-argument': [
    '`{method}` needs `{names}`, and this line gives it nothing for `{name}`.',
    'Each value needs its own place in the brackets, with commas between.',
  ],
  'extra-parameter': [
    '`{method}` is not given anything for its parameter `{name}`, so that is `undefined`.',
    'Compare your parameters with how the method is called.',
  ],
  'extra-argument': [
    '`{expression}` is given to `{method}`, which has no parameter for it, so it is lost.',
    'Compare this line with `{method}({names})`.',
  ],
  'no-return': [
    '`{method}` ends without returning anything, so its result is `undefined`.',
    'Make sure that every way through it reaches a `return`.',
  ],
  'past-the-end': [
    '`{expression}` asks for place {index} in a list of length {length}, and there is nothing there.',
    'The places run from 0 to one less than the length.',
  ],
  'not-an-index': [
    'In `{expression}`, the place in the list is `{index}`, which is not a whole number.',
    'With `for … of`, you get each item itself, and not its place.',
  ],
  'declared-again-inside': [
    'This line declares a second `{name}`, and uses it before it has a value.',
    'How do you give a new value to the `{name}` that exists already?',
  ],
  'no-this': [
    '`this` means nothing here, outside a class’s own methods.',
    'Use a parameter. Inside a method, write a function with `=>` to keep `this`.',
  ],

  // Where a bad number came from
  'zero-divisor': [
    'This line divides by zero, because `{expression}` is 0 in this case. The result is not a number.',
    'What should happen when there is nothing to divide by? Test for that first.',
  ],
  'negative-root': [
    'This line takes the square root of `{expression}`, which is negative here: {got}.',
    'A sum of squares is never negative, so look at how it is calculated.',
  ],
  'half-a-vector': [
    '`{expression}` is not a whole vector.',
    '`new Vector` needs two numbers, with a comma between. The zero vector is `new Vector(0, 0)`.',
  ],
  'number-wanted': [
    '`{method}` needs a number, but `{expression}` is `{got}`.',
    'For a vector, do you mean its length, or one of its components?',
  ],
  'own-vector-arithmetic': [
    '`{expression}` is a whole vector, and signs such as `+` and `*` work only on numbers.',
    'Its numbers are `{expression}.x` and `{expression}.y`. Work with one at a time.',
  ],
  'list-as-number': [
    '`{expression}` is a list, and is used here as if it were a number.',
    'Do you mean how many things are in it?',
  ],
  'object-as-number': [
    '`{expression}` is a whole `{got}`, and is used here as if it were a number.',
    'Which of its attributes do you mean?',
  ],

  // Other things that a run shows
  'method-not-called': [
    'There are no brackets after `{method}`, so the method is never called.',
    'Write `{method}(…)`, with anything that it needs inside.',
  ],
  'vectors-compared': [
    '`{operator}` asks whether two vectors are one and the same object, not whether their numbers are equal.',
    'Test the length, or x and y.',
  ],
  'lists-compared': ['A list is never equal to another list, not even when both are empty.', 'Test its `length`.'],
  'null-for-undefined': [
    'This tests for `null`, but the value is `undefined`, and the two are not the same.',
    'Test for `undefined`.',
  ],
  'constant-changed': [
    'This line changes `{name}`, which was declared with `const`.',
    'Declare it with `let` instead.',
  ],
  'not-a-list': [
    'This loop goes through `{got}`, which is not a list.',
    'Check what stands after `of`. Does that object have a list as an attribute?',
  ],
  'bad-call': [
    'The program stopped inside `{expression}`.',
    'Check what is in the brackets. Point at the name to see what it takes.',
  ],

  'handed-over': [
    'The value that line {line} of `{file}` could not use comes from `{expression}`.',
    'What kind of value does that line need?',
  ],
  'loop-stands-still': [
    'The loop goes on while `{expression}`, and nothing in it changes `{name}`.',
    'What should bring it nearer to its end?',
  ],

  // Changing what should be left alone
  'changes-given': [
    'This line changes `{target}`, which it should only look at.',
    'Calculate it in a variable of your own.',
  ],
  'not-a-copy': [
    '`{name}` is a second name for `{expression}`, and no copy, so a change to one is a change to both.',
    'Only `new` makes another vector.',
  ],
  'changes-a-vector': [
    'This line changes `{target}`, and a vector must never change.',
    'Leave it as it is, and return a new vector.',
  ],

  // Drawing
  'drawn-before-move': [
    'This shape is drawn before the `translate` on line {line}, so it stays in the corner of the tank.',
    'What must happen first?',
  ],
  'drawn-after-pop': [
    'This shape is drawn after the `pop` on line {line}, so it does not move with the fish, and lands in the corner.',
    'Where does the fish’s drawing end?',
  ],
  'position-twice': [
    'The `translate` on line {line} has already moved (0, 0) to the fish, and this shape adds the position again.',
    'Where is the fish, after the `translate`?',
  ],
  'set-too-late': [
    'No shape is drawn after this `{name}`, and it works only on what comes later.',
    'Which must come first?',
  ],

  // What the task has
  'quoted-here': ['This is where you wrote “{text}”.', 'Read this part again, with that in mind.'],
  'name-left-out': ['Your `{method}` never uses `{name}`.', 'Does it need to?'],
  'name-not-needed': [
    '`{expression}` is used here, but the answer should not depend on any `{name}`.',
    'Which value does the task name?',
  ],
  'method-for-strength': [
    '`this.{method}` is the rule’s method, not a number.',
    'Its strength belongs to the flock: `this.flock.{method}`.',
  ],

  // Code that does nothing
  'just-set': [
    '`{target}` is always {got} here, because line {line} has just set it to that.',
    'Is that the value that you mean to use?',
  ],
  'starts-afresh': [
    '`{name}` is a variable of `{method}`, so it starts again on every step.',
    'Where can an object keep a value from one step to the next?',
  ],
  'never-reached': [
    '`{expression}` ends the method, so your code from line {line} on never runs.',
    'Should this `return` be here?',
  ],
  'ends-at-guard': [
    'In the case that failed, `{expression}` is true, so `{method}` ends at this `return` and the rest is skipped.',
    'Is that right for this case?',
  ],
  'return-alone': [
    'A `return` alone on its line returns nothing, and line {line} never runs.',
    'Start the value on the same line as `return`.',
  ],
  'while-for-if': [
    'A `while` repeats until `{expression}` is false, all within one step of the tank.',
    'How do you do this only once in each step?',
  ],
  'lost-to-caller': [
    '`{name}` is a parameter, so this new value stays in here. The variable that the caller gave does not change.',
    'How does a method give a result back?',
  ],
  'never-changed': [
    '`{name}` starts at `{expression}`, and the loop compares with it, but it never gets a new value.',
    'Should it change when the loop finds something?',
  ],
  'update-gets-nothing': [
    '`update` expects `{name}`, but is called with nothing. That is how the tank calls each object that is given to `show`.',
    'Should `show` be given something else, such as an aquarium that passes `{name}` on? Or does `update` not need it?',
  ],
  'set-on-class': [
    '`{owner}` is the class, so this sets `{name}` for none of its objects.',
    'Which object should get the value?',
  ],
  'wiped-in-loop': [
    'This line sets `{name}` back to zero inside the loop, so all that was added before is lost.',
    'Should anything happen to the total on such a round?',
  ],
  'not-the-attribute': [
    'This makes a new variable, `{name}`, which nothing reads. It is not the attribute `this.{name}`.',
    'Which of the two should get the value?',
  ],
  'measures-place': [
    '`{expression}` is the length of a position, and that is its distance from the corner of the tank, (0, 0).',
    'A distance needs two places, as in `a.distanceTo(b)`. Which two do you mean?',
  ],
  'measures-scaled': [
    '`{expression}` is the length of a vector that was given its length on line {line}, so it no longer says how far away anything is.',
    'Where can you get the real distance?',
  ],
  'not-shown': [
    'This `{name}` is made, but never given to `show` or added to anything.',
    'How does it get into the tank?',
  ],
  'never-called': ['Nothing ever calls `{name}`.', 'Where should it be used?'],
  'never-used': ['`{name}` gets a value, but nothing ever uses it.', 'Where should it be used?'],
  'parameter-unused': ['The parameter `{name}` is never used.', 'Where should it come in?'],
} satisfies Record<string, [what: string, tryThis: string]>;
