/** For each named mend: one sentence that names the slip, and one that leaves the mending to the student. */
export const mendText = {
  // The wrong name
  'wrong-owner': ['`{expression}` takes `{name}` from the wrong object.', 'Whose `{name}` is needed here?'],
  'wrong-variable': [
    '`{expression}` is the wrong value to use on this line.',
    'Which other name holds the one that you mean?',
  ],
  'wrong-result': [
    'This line returns `{expression}`, but your answer is in another variable.',
    'Which one holds the finished result?',
  ],
  'variable-for-attribute': [
    '`{name}` alone is a variable or a parameter, not the `{name}` that belongs to `{holder}`.',
    'Which of the two do you mean here?',
  ],
  'attribute-for-variable': [
    '`{expression}` looks for an attribute of the object, and not for the variable or parameter called `{name}`.',
    'Which of the two holds the value that you need here?',
  ],
  'this-for-super': ['`{expression}` calls this class’s own `{name}`.', 'Which word reaches the inherited one?'],
  'super-for-this': [
    '`{expression}` goes to the superclass, and skips your own `{name}`.',
    'Which word means this object?',
  ],
  'wrong-method': [
    '`{name}` is the wrong method for this step.',
    'Say in words what the step should do. Which method does that?',
  ],
  'min-for-max': [
    '`Math.min` gives the smaller of its numbers, so it sets an upper limit.',
    'Which of the two do you want here?',
  ],
  'max-for-min': [
    '`Math.max` gives the larger of its numbers, so it sets a lower limit.',
    'Which of the two do you want here?',
  ],
  'wrong-component': ['`{expression}` is the wrong component here.', 'Check each `x` and `y` on this line.'],
  'wrong-attribute': [
    '`{expression}` is the wrong attribute to use on this line.',
    'What else does the object know, that fits here?',
  ],
  'whole-for-part': [
    '`{expression}` is the whole thing, and here only one part of it is needed.',
    'Which attribute is that?',
  ],
  'part-for-whole': [
    '`{expression}` is only one part, and here the whole object is needed.',
    'What should be given here?',
  ],
  'needs-quotes': ['`{expression}` is read as the name of a variable.', 'Text needs quotes around it.'],
  'needs-no-quotes': ['In quotes, `{expression}` is only text.', 'A number or a name is written with no quotes.'],
  'needless-static': [
    '`static` makes `{name}` belong to the class, so no object has it.',
    'Each object needs its own.',
  ],
  'wrong-name': [
    'This is called `{name}`, but the rest of the program looks for `{right}`.',
    'The name must be exactly the same.',
  ],
  'missing-extends': ['`{name}` has no superclass, so it inherits nothing.', 'Which word makes it a subclass?'],

  // Inside an expression
  'wrong-operator': [
    '`{operator}` is the wrong operation in `{expression}`.',
    'Say in words what should happen to these values.',
  ],
  'comparison-reversed': [
    'The comparison `{expression}` points the wrong way.',
    'Which side should be the larger one?',
  ],
  'comparison-edge': ['`{expression}` gives the wrong answer when the two sides are equal.', 'Should that case count?'],
  'loop-end': [
    'With `{expression}`, the loop ends one round too early or too late.',
    'What is the last value that it should reach?',
  ],
  'loop-start': [
    'The loop starts at the wrong value, `{expression}`.',
    'Which is the first one that it should reach? A list starts at 0.',
  ],
  'condition-reversed': [
    '`{expression}` is true just when it should be false.',
    'Say in words when this should happen, and compare.',
  ],
  'too-exact': [
    '`{expression}` is true only for that exact value, and the number can step past it.',
    'Which values should count?',
  ],
  'never-exact': [
    '`{expression}` stays true unless the number lands exactly on that value, and it can step past it.',
    'Which values should count?',
  ],
  'sign-misplaced': [
    'The minus in `{expression}` is on the wrong one of the two components.',
    'Which of x and y should change sign here?',
  ],
  'and-for-or': ['`&&` needs both sides to be true at once.', 'Is one of them enough here?'],
  'or-for-and': ['`||` is true as soon as one side is.', 'Must both be true here?'],
  'replaces-total': [
    'This line replaces `{target}`, so the value that it had is lost.',
    'The new value should build on the old one.',
  ],
  'compares-for-stores': [
    '`{operator}` only compares, so this line changes nothing.',
    'Which sign gives something a new value?',
  ],
  'stored-backwards': ['`{expression}` copies the wrong way.', 'The left side of `=` is what gets a new value.'],
  'subtraction-reversed': ['The subtraction `{expression}` is reversed.', 'Which of the two should come first?'],
  'division-reversed': ['The division `{expression}` is reversed.', 'Which number should be divided by which?'],
  'roles-swapped': [
    'In `{expression}`, the two have changed places.',
    'Which one should be asked, and which one is it asked about?',
  ],
  'arguments-swapped': ['`{first}` and `{second}` are in the wrong order.', 'Compare with the order that is expected.'],
  'wrong-sign': ['`{expression}` has the wrong sign here.', 'Should it be positive or negative?'],
  'wrong-boolean': ['`{expression}` is the wrong answer at this point.', 'What should be true here?'],
  'wrong-text': ['`{expression}` is not the text that is needed here.', 'Compare with the task, letter by letter.'],
  'number-too-large': ['The number `{expression}` on this line is too large.', 'Compare with what the task asks for.'],
  'number-too-small': ['The number `{expression}` on this line is too small.', 'Compare with what the task asks for.'],
  'record-start': [
    'This value starts at `{expression}`, which is too low for anything to get under it.',
    'What must it start at, so that the first one always wins?',
  ],
  'fixed-number': [
    '`{expression}` is a fixed number, but the value here must be able to change.',
    'Which parameter or attribute does it come from?',
  ],
  'extra-step': [
    '`{step}` does not belong on this line.',
    'What does it do to the value, and does the task ask for that?',
  ],
  'extra-condition': ['The test `{step}` decides something that it should not.', 'Does the task ask for it?'],
  'step-on-part': [
    '`{step}` works on `{part}` alone here, not on the whole result.',
    'Look at where the brackets close.',
  ],
  'step-on-whole': [
    '`{step}` works on all of `{part}` here, and should work on only a part.',
    'Look at where the brackets close.',
  ],
  'steps-swapped': [
    '`{first}` and `{second}` are done in the wrong order.',
    'A chain runs from left to right. Which must come first?',
  ],
  precedence: [
    'The computer calculates `{part}` first, and that is not what you mean.',
    'Brackets decide what comes first.',
  ],
  'pair-for-vector': ['`{expression}` is two numbers, but not a `Vector`.', 'How is a vector made from an x and a y?'],

  // Where a statement stands
  'returns-in-loop': [
    'This `return` is inside the loop, so the loop ends before it has seen everything.',
    'When is the answer ready?',
  ],
  'belongs-after-loop': ['This line is inside the loop, so it runs on every round.', 'It should happen once. When?'],
  'belongs-before-loop': [
    'This line is inside the loop, so it starts again on every round.',
    'It should happen once. When?',
  ],
  'belongs-outside-if': [
    'This line is inside the `if` on line {line}, so it only runs some of the time.',
    'When should it run?',
  ],
  'belongs-in-loop': [
    'This line is outside the loop on line {line}, so it runs only once.',
    'How often should it run?',
  ],
  'belongs-in-if': [
    'This line is outside the `if` on line {line}, so it runs whatever that test says.',
    'When should it run?',
  ],
  'missing-braces': [
    'With no `{ }`, only one statement belongs to line {line}, and this one does not.',
    'Indenting is not enough.',
  ],
  'comes-too-late': [
    'This comes too late: `{other}`, on line {line}, has already run.',
    'Lines run from the top down. Which must come first?',
  ],
  'comes-too-early': [
    'This comes too early, before `{other}` on line {line}.',
    'Lines run from the top down. Which must come first?',
  ],
  'leaves-loop': [
    'This `{word}` ends the whole loop, so the rest of the list is never looked at.',
    'How do you skip only this one?',
  ],
  'extra-case': [
    '`{expression}` is treated as a case of its own, and that gives the wrong answer.',
    'Does the task make an exception for it?',
  ],
  'missing-else': ['When `{expression}` is true, the lines after this `if` still run too.', 'Should they?'],
  'needless-else': [
    'Because of the `else`, this part is skipped whenever the test before it is true.',
    'Can both be needed at once?',
  ],
  'branches-swapped': [
    'What you do when `{expression}` is true, and when it is not, have changed places.',
    'Say each case in words.',
  ],
  'cases-swapped': [
    'What you do when `{expression}`, and what you do when `{other}`, have changed places.',
    'Say each case in words.',
  ],
  'not-returned': ['`{expression}` is calculated, but not returned.', 'Which word gives a result to the caller?'],
  'not-stored': ['`{expression}` is calculated, and then thrown away.', 'Where should the result be stored?'],
  shadows: [
    'This line makes a second `{name}`, so the first one never changes.',
    'How do you give a new value to a variable that exists?',
  ],
  'kept-in-a-variable': [
    '`{name}` is only a variable, and is gone when the method ends. `{target}` never gets this value.',
    'Where must it be stored?',
  ],
  'ends-with-no-return': [
    '`{method}` can reach its end without returning anything.',
    'What should it give back after this line?',
  ],
  leftover: [
    '`{expression}` is left over from the starting code, and stops yours from working.',
    'Is it still needed?',
  ],
  'done-twice': ['`{expression}` is done twice.', 'How often should it happen?'],
  'done-by-super': [
    'The inherited method already moves the fish, so this line moves it a second time.',
    'What does the call with `super` do?',
  ],
  'missing-pop': [
    'This `push()` has no `pop()`, so all that is drawn later is moved and turned too.',
    'Where does your drawing end?',
  ],
  'missing-push': [
    'This `pop()` has no `push()` before it, so there is nothing to go back to.',
    'Where does your drawing start?',
  ],

  // Something is missing
  'step-subtract': [
    '`{expression}` is used as it is, but something must be subtracted from it first.',
    'What should it be measured from?',
  ],
  'step-add': ['Something must be added to `{expression}` here.', 'Which part of the task is not in your sum?'],
  'step-multiply': [
    '`{expression}` is used at its full size, but must be multiplied by something.',
    'Which number does the task give for that?',
  ],
  'step-divide': ['`{expression}` is used at its full size, but must be divided by something.', 'By what?'],
  'step-direction': [
    '`{expression}` is used with whatever length it has, but only its direction should count.',
    'Which length should it be given?',
  ],
  'step-limit': ['Nothing limits how long `{expression}` can get.', 'Which method does that?'],
  'step-length': ['`{expression}` is a vector, and here a number is needed.', 'Do you mean how long the vector is?'],
  'step-heading': ['`{expression}` is a vector, and here an angle is needed.', 'Which method gives its angle?'],
  'step-size': [
    '`{expression}` can be negative, and here only its size should count.',
    'How do you take away the sign?',
  ],
  'step-root': ['`{expression}` is still a square.', 'Which step undoes that?'],
  'step-degrees': [
    '`{expression}` is an angle in radians, and is used as if it were in degrees.',
    'Both sides need the same unit.',
  ],
  'step-radians': [
    '`{expression}` is an angle in degrees, and is used as if it were in radians.',
    'Both sides need the same unit.',
  ],
  'step-missing': ['`{expression}` needs one more step before it is used.', 'Compare with the task.'],
  'points-backwards': [
    '`{expression}` points exactly the opposite way from the one that is wanted.',
    'Where does it get its direction?',
  ],
  'needs-a-condition': ['This runs every time, but should only run in some cases.', 'What must be tested first?'],
  'too-often-true': ['`{expression}` also lets through a case that should not count.', 'What else must be tested?'],
  'too-seldom-true': ['`{expression}` misses a case that should count too.', 'What else must be tested?'],
  'missing-case': [
    'There is one case that must be handled before this line.',
    'Look at the case that failed. What should happen then?',
  ],
  'missing-test': ['A test of `{name}` is missing here.', 'In the case that failed, what would that test say?'],
  'missing-super-call': [
    'Your `{name}` is used instead of the inherited one, and never calls it.',
    'How do you run the superclass’s version too?',
  ],
  'missing-call': ['A call of `{name}` is missing near this line.', 'What should it be given?'],
  'missing-update': [
    '`{target}` should get a new value near this line, and does not.',
    'What should it hold from here on?',
  ],
  'call-needs-more': [
    '`{name}` is called with empty brackets, and needs something to work with.',
    'What should it be given?',
  ],
  'wrong-test': [
    'The mistake is in the test `{expression}`.',
    'Calculate it by hand for the case that failed. Does it ask what the task asks?',
  ],
  'wrong-part': [
    'The mistake is in `{expression}`.',
    'Calculate it by hand for the case that failed. Is it the value that is needed here?',
  ],
} satisfies Record<string, [what: string, question: string]>;

export type MendCode = keyof typeof mendText;
