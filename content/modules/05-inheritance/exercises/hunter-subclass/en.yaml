title: Write a hunter
task: |
  `HunterFish` is an ordinary fish so far. Give it:

  1. A constructor that takes only a position and a velocity, and makes every hunter **size 50** and `'tomato'`.
  2. An attribute `eaten` that starts at 0.
  3. A method `grow(): void`, which adds 1 to `eaten` and 4 to the size.

  Click in the tank to feed it.
goal: A large red fish among the small blue ones. It grows each time you click.
hints:
  - Follow `Puffer` under Example. It has the same three parts.
  - The first line of the constructor is `super(…)`, with the four values that the constructor in `fish.ts` asks for.
  - "`size` is inherited, so do not declare it again. In `grow`, just write `this.size = this.size + 4;`."
success: About ten lines, and it swims, turns and draws itself. All of that is inherited.
checks:
  looks: It is large and red
  swims: It starts where it is put
  grows: It grows and counts
messages:
  no-constructor: A new hunter gets no size or colour. Does it have a constructor of its own, which passes them to `super`?
  wrong-look: A new hunter has the size `{size}` and the colour `{colour}`. Which values is `super` given, and in which order?
  size-again:
    says: A new hunter's size is `undefined`. Declaring an inherited attribute again removes its value.
    edit: |
      = eaten: number;
      + size: number;
  swapped:
    says: The position and the velocity have changed places on their way to `super`.
    edit: |
      - super(position, velocity, 50, 'tomato');
      + super(velocity, position, 50, 'tomato');
  not-passed-on: A new hunter does not get the `{name}` that its constructor is given.
  no-count:
    says: A new hunter's `eaten` is `{eaten}`. It should start at 0.
    edit: |
      - this.eaten = 0;
  wrong-growth: After two calls of `grow`, the size is {size} and `eaten` is {eaten}. They should be 58 and 2.
