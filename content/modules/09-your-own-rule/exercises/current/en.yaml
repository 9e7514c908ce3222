title: A current
task: |
  Design a current in `waterAt`. It must **differ from place to place**, and be nowhere faster than 3. The tank draws it
  as you go. Then make `swim` carry the fish along: after its own swimming, it also moves by the water's velocity. The
  water does not change the fish's own `velocity`.
goal: One of many answers. The top of the tank flows right and the bottom flows left, in waves.
hints:
  - Start from one of the formulas in the figure. This tank is 640 by 400, and `place.x` and `place.y` say where you are.
  - "`limited(3)` at the end makes sure that the water is never too fast."
  - In `swim`, add `waterAt(this.position)` to `this.position`, and store the result.
success: A fish that swims against this current can stay in one place, even though it swims.
checks:
  field: The current differs from place to place
  gentle: It is nowhere faster than 3
  carried: It carries the fish
messages:
  still-water: The water stands still everywhere.
  same-everywhere: The current is the same in the whole tank. Let it depend on `place`.
  too-fast:
    says: At {place} the water has the speed {speed}, and the limit is 3. The speed is the length of the whole vector.
    edit: |
      - const x = (200 - place.y) / 90;
      + const x = 200 - place.y;
  never-the-same: "`waterAt` gives another answer each time that it is asked about the same place. A current depends on `place`, not on chance."
  not-carried: The fish swim as if the water stood still.
  pushed:
    says: The water is added to the velocity, so the fish turn and speed up with it. A current carries them, whichever way they face.
    edit: |
      - this.position = this.position.plus(waterAt(this.position));
      + this.velocity = this.velocity.plus(waterAt(this.position));
  wrong-drift: The fish move, but not by their velocity plus the water's.
