by-components:
  edit: |
    - import { Fish, Vector } from 'schooling';
    - // 1 when all the fish swim the same way.
    - // Near 0 when they swim every way.
    + import { Fish } from 'schooling';
    +

    - if (school.length === 0) return 0;
    - ...
    - return sum.length() / school.length;
    + let x = 0;
    + let y = 0;
    + for (const { velocity } of school) {
    +   const speed = Math.hypot(velocity.x, velocity.y);
    +   if (speed === 0) continue;
    +   x += velocity.x / speed / school.length;
    +   y += velocity.y / speed / school.length;
    + }
    + return Math.hypot(x, y);
