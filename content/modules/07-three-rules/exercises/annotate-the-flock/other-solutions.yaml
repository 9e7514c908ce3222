comments-inside:
  edit: |
    - // Alignment: it is the only rule that looks at velocities.
    - // It closes a tenth of the gap to the others' mean velocity.

    = ruleA(others: Fish[]): Vector {
    +   /* the fish aligns itself so it swims like the rest */

    - // Separation: only fish closer than 16 count, and each arrow
    - // points from the other fish to this one, so away from it.
    + /** Unlike cohesion, this separates fish that get near. */

    - // Cohesion: the mean of the arrows to the others points at
    - // their centre. The fish takes a tiny step that way.
    + // COHESION, since it goes towards where the others are

    - // Adds the three rules to the turn at the edge. A lone fish
    - // skips them, because two of them would divide by zero.
    + // puts all of the steering together in one arrow
