title: Be the hunter
task: |
  You need a keyboard for this. Press Run, click the tank, and hold the left arrow key. Make the **other three arrow keys** steer the pike too. When no key
  is down, let it **wander** with `noise`. Last, make it **jump** to the place where you click.
goal: Click this tank, and steer the pike with the arrow keys. Left alone, it swims in soft curves.
hints:
  - The keys are `'ArrowRight'`, `'ArrowUp'` and `'ArrowDown'`. Remember that y grows downwards.
  - No key is down when `way` has the length 0. Then make an angle from `noise(this.aquarium.steps / 100)`, which is between 0 and 1, and return `Vector.fromAngle(angle, 0.1)`. Multiply by about 12, so that the angle can go all the way around.
  - In `swim`, write `const place = click();`. If `place` is not `undefined`, store it in `this.position`.
success: Rewind, and your keys and clicks are played again. All of this works in My aquarium too, where a fish can also be a picture of your own.
checks:
  keys: The four arrow keys steer it
  wanders: Left alone, it wanders
  jumps: It jumps to a click
messages:
  no-pike: There is no hunter in the tank.
  key-ignored: Nothing changes while `{key}` is down.
  wrong-way:
    says: While `{key}` is down, the pike does not swim that way. Does y grow downwards in your vectors?
    edit: |
      - if (isKeyDown('ArrowUp')) way = way.plus(new Vector(0, -1));
      + if (isKeyDown('ArrowUp')) way = way.plus(new Vector(0, 1));
  straight:
    says: With no key down, the pike keeps to nearly one direction. Does the number that `noise` gets change from step to step, and can the angle go all the way around?
    edit: |
      - const angle = 12 * noise(this.aquarium.steps / 100);
      + const angle = 12 * noise(100);
  shivers:
    says: With no key down, the pike turns left and right from one step to the next. `noise` is smooth only if the number that it gets changes slowly, as the steps divided by 100 do.
    edit: |
      - const angle = 12 * noise(this.aquarium.steps / 100);
      + const angle = 12 * noise(this.aquarium.steps);
  no-jump:
    says: After a click, the pike is not at that place.
    edit: |
      - if (place !== undefined) this.position = place;
