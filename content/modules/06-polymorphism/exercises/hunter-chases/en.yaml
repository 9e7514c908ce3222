title: The hunter chases
task: |
  First write `nearestPrey`. It returns the nearest fish that is **not** a hunter and that this one `canSee`, or
  `undefined` if there is none. Then make `steer` return a short vector, about 0.15 long, straight **towards** that fish.
goal: The hunter picks the nearest small fish and follows it. It cannot bite yet.
hints:
  - Follow `choose` under Example. You want the smallest distance, so the record starts at `Infinity`.
  - Skip hunters with `!other.isHunter()`. That also stops the hunter from chasing itself.
  - "In `steer`: get the prey, return `Vector.zero` if it is `undefined`, and otherwise `prey.position.minus(this.position).withLength(0.15)`."
success: Two classes, one method name, and opposite behaviour. The aquarium's loop knows nothing of that.
checks:
  one: It chases prey
  nearest: It picks the nearest
  none: It does not steer when it sees no prey
  hunters: It chases prey, not other hunters
messages:
  finds-none:
    says: There is prey right in front of the hunter, but `nearestPrey` returns `undefined`. Which of your tests stops this fish from becoming the nearest?
    edit: |
      - let record = Infinity;
      + let record = 0;
  ignores: There is prey right in front of the hunter, and it does not steer. What does `steer` do with the answer of `nearestPrey`?
  finds-itself:
    says: The hunter finds its prey only when the prey is the first fish in `aquarium.fish`, and here the hunter itself comes first. Which fish does your code choose in the end?
    edit: |
      - if (
      -   !other.isHunter() &&
      -   this.canSee(other) &&
      -   distance < record
      - ) {
      + if (this.canSee(other) && distance < record) {
  flees: Your hunter swims away from its prey. The arrow from A to B is B minus A.
  off-course: Your hunter does not steer straight at the nearest prey. The arrow to it is the prey's position minus the hunter's own.
  too-hard: The direction is right, but the steering vector is {length} long, so nothing could escape. Make it about 0.15.
  too-soft: The direction is right, but the steering vector is only {length} long, so the hunter almost does not turn. Make it about 0.15.
  short-sighted:
    says: This prey is 190 away, and the hunter can see that far, but it does not steer. Whose sight decides?
    edit: |
      - this.canSee(other) &&
      + other.canSee(this) &&
  not-nearest:
    says: Your hunter chases a fish that is not the nearest. Do you update the record as well as the fish?
    edit: |
      - record = distance;
  sees-all: Your hunter chases a fish that is too far away to see.
  cannibal: Your hunter chases other hunters.
  distracted: With another hunter nearer than the prey, your hunter does not chase the prey.
