/** Messages that any exercise's checks may give. An exercise's own text for the same key comes first. */
export const sharedMessages: Record<string, string> = {
  'no-method':
    '`{className}` has no method called `{method}` yet. It goes inside the class, between its `{` and its last `}`.',
  'no-result':
    '`{method}` does not give back the kind of answer that is needed. Does every way through it end in a `return` of that?',
  'vector-as-parameter':
    'Your `{method}` has one parameter too many: the first is the vector itself. In `a.{method}(…)`, that vector is `this`, so remove the parameter and write `this` in its place.',
  'not-called': 'You left out the `()` after `{name}`, so you return the method itself and not its answer.',
  'push-without-pop': 'A `p.push()` in your drawing has no `p.pop()` after it. Each `push` needs its `pop`.',
  invisible: 'Your `draw` draws no shape, so there is nothing to see.',
  'stays-put': 'It is drawn in the same place wherever it is. Does the drawing use `this.position`?',
  'drawn-at-start':
    'It is drawn where it started, also after its `position` has changed. Does `draw` read `this.position`, or a copy of it?',
  'rule-never-steers':
    '`{method}` is called, but in {seconds} seconds it returned only the zero vector. Is there an `if` in it that is never true? Look at the methods that the `if` calls, too. They may be in another class.',
  'drawn-aside':
    'When its position is {place}, it is drawn around ({x}, {y}). Either the paper is moved to `this.position` with `translate`, or the shapes are drawn at its x and y, but not both.',
  'part-in-corner':
    'One of your shapes stays in the top left corner of the tank. Is it drawn before `translate`, or after `pop`?',
  'part-far-away':
    'One of your shapes is drawn far outside the tank. Does it use `this.position` after `translate` has already moved the paper?',
  'paper-left-moved':
    'Your `draw` leaves the paper moved, so whatever is drawn next is in the wrong place. Does it start with `p.push()`, and end with `p.pop()`?',
  'changes-others':
    'Your answer is right, but on the way your code changes the `{name}` of the other fish. It should only look at them.',
  'moves-itself':
    'Your answer is right, but on the way your code changes `this.position`. This method should only calculate.',
  'changes-list':
    'Your answer is right, but on the way your code changes the list that it is given. The other rules need that list as it was.',
  'no-fish': 'There is no fish in the tank. A fish is an object with a `position`, whose `draw` or `update` is called.',
  'fish-unseen': 'There is a `{className}` in the tank, but nothing is drawn where it is. What does its `draw` do?',
  'fish-escapes': 'After {seconds} seconds, a `{className}` has left the tank and not come back.',
  'fish-still': 'The fish stay where they start. Is `update` called, and does it change `position`?',
  remembers:
    'The first call of `{method}` is right, but the next one is made wrong by what is left from the first. Which attribute, or variable outside the method, still holds its old value?',
  'depends-on-order':
    'Your `{method}` is right for these fish in one order, but wrong when the list has them in the opposite order. What does each round of the loop do to the result so far?',
  'depends-on-far-fish':
    'Your `{method}` is right here, until the list also holds fish that are far out of sight. What does the loop do when it comes to one of those?',
  'shares-with-others':
    'One `{className}` is right, but a second one is mixed up with the first. Each object needs its own values, in attributes. Is one of yours outside the class, or `static`?',
  'steering-unused':
    '`{method}` is called and returns a vector, but the fish swim just the same without it. Does its result get added to the velocity?',
  'working-cohesion':
    'The centre is the mean of the neighbours’ positions. They add up to {sum}, and divided by their number, {count}, that is {mean}. The arrow from this fish to the centre is {gap}. That is multiplied by the strength, once.',
  'working-alignment':
    'The neighbours’ velocities are added as vectors, with their directions, and give {sum}. Divided by their number, {count}, that is {mean}. Minus this fish’s own velocity, it is {gap}. That is multiplied by the strength, once.',
  'working-separation':
    'The number of neighbours that are too close is {count}. The arrows from each of them to this fish, each at its full length, add up to {sum}. That is multiplied by the strength, once.',
  drowns:
    '`{method}` returns vectors that are about {length} long, so all other steering has no effect. Steering is added to the velocity on every step, so it should be a short arrow, well under 1. What makes yours so long?',
  'always-zero': '`{method}` returns the zero vector whatever the fish sees, so it never steers.',
  'steers-when-alone': 'With no one around there is nothing to react to, but your `{method}` still steers.',
  'not-a-number-alone':
    'For a fish that is all alone, your `{method}` gives NaN, “not a number”. What does it divide by when the list is empty?',
  'not-a-number': 'In this case your `{method}` gives NaN, “not a number”. Is there a division by zero?',
  'should-be-zero': 'In this case the fish has nothing to react to, but your `{method}` steers it anyway.',
  'should-not-be-zero': 'In this case the fish should steer, but your `{method}` returns the zero vector.',
  'wrong-direction': 'Your arrow points another way than expected.',
  'too-long':
    'Your arrow points the right way, but it is {ratio} times as long as it should be. What do you multiply and divide by?',
  'too-short':
    'Your arrow points the right way, but it should be {ratio} times as long. What do you multiply and divide by?',
};
