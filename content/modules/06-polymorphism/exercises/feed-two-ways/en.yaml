title: Feed in two ways
task: |
  `drop(place)` puts one flake at a place. **Overload** it, so that it can also be called as `drop(x, count)`.

  That call adds `count` flakes, all at the surface: at (x, 0).

  Write both signatures, each on a line of its own, and one body below them.
goal: Single flakes sink from your pointer, and on the right a cloud of twelve comes from the surface.
hints:
  - Follow `moveTo` under Example. It has two lines that end in `;`, and then the body.
  - "The body starts with `drop(first: Vector | number, count: number = 1): void {`."
  - If `typeof first === 'number'`, a loop pushes `new Vector(first, 0)`, `count` times. Otherwise, push `first`.
success: One name, and two ways to call it. The compiler now refuses any call that fits neither.
checks:
  place: It still takes a place
  numbers: It takes two numbers
  signatures: It has two signatures
messages:
  not-a-place: After `{call}`, the list holds something that is not a vector. Does the body find out what it was given?
  wrong-count:
    says: "`{call}` should add {wanted} to the list, and yours adds {count}."
    edit: |
      - for (let i = 0; i < count; i++) {
      + for (let i = 0; i <= count; i++) {
  wrong-place:
    says: After `{call}`, every flake should be at {place}, and yours are not.
    edit: |
      - this.flakes.push(new Vector(first, 0));
      + this.flakes.push(new Vector(first, count));
  few-signatures:
    says: Both calls work. But the body needs two signatures above it, and has {count}. Without them, the compiler would also allow `drop(place, 5)`.
    edit: |
      - drop(place: Vector): void;
      - drop(x: number, count: number): void;
