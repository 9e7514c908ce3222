title: Write the Flock class
task: |
  Now write it. The constructor makes `count` fish with `new Fish(this)`, which tells each fish what flock it is in.
  `update` gives every fish the list of its own flock, and `draw` draws them all. Then add a **second species** in
  `main.ts`, with a colour and at least one strength of its own.
goal: Two species in one tank. The blue ones school, and the yellow ones swarm.
hints:
  - In the constructor, a counting loop pushes one `new Fish(this)` onto `this.fish` in each round.
  - "`update` and `draw` are the two loops from your aquarium. The first calls `fish.update(this.fish)`."
  - "In `main.ts`, make another flock. Set something like `midges.alignment = 0;`, and `show` it too."
success: A new species is now three lines. Each flock keeps its own numbers, and its fish only react to each other.
checks:
  makes: It makes its fish
  runs: It updates and draws them
  species: Two species share the tank
messages:
  wrong-count:
    says: "`new Flock(7, 'red')` has {count} fish."
    edit: |
      - for (let i = 0; i < count; i++) {
      + for (let i = 0; i <= count; i++) {
  same-fish:
    says: The list holds the same fish seven times. `new` has to be inside the loop.
    edit: |
      = this.colour = colour;
      + const fish = new Fish(this);

      - this.fish.push(new Fish(this));
      + this.fish.push(fish);
  no-flock: The fish are not told which flock they are in.
  not-updated: "`update` should update each fish exactly once, and give it the flock's list."
  not-drawn: "`draw` should draw every fish, and it draws {count} of 7."
  empty-flock:
    says: One of the flocks has no fish. What is its constructor given? Yours takes plain arguments, as in `new Flock(20, 'gold')`.
    edit: |
      --- main.ts
      - const midges = new Flock(30, 'gold');
      - midges.alignment = 0;
      - midges.cohesion = 0.01;
      + const midges = new Flock({ count: 20, colour: 'gold' });
  one-species: There is only one flock in the tank.
  same-numbers: The flocks have the same three strengths, so they behave as one species in two colours.
  same-colour: The flocks have the same colour, so they look the same.
