title: Set the speed limits
task: |
  `SteadyFish` has no limits, so it does whatever the rules add up to. Make `limitSpeed` return a vector that points
  the same way as `wanted`, and is no shorter than `min` and no longer than `max`. If `wanted` is the zero vector, any
  direction will do, but the fish must still move.
goal: The school never stops, and never goes too fast. Both sliders change its speed.
hints:
  - "The speed is `wanted.length()`. There are three cases: too slow, too fast, and fine as it is."
  - "`wanted.withLength(5)` is a vector that points the same way and has length 5."
  - The zero vector has no direction, so `withLength` cannot stretch it. Test for a speed of 0 first, and return something like `new Vector(min, 0)`.
success: The direction is kept and the speed is within the limits, even for a fish that stood still.
checks:
  fast: Too fast
  slow: Too slow
  fine: Within the limits
  random: 40 random cases
  still: Standing still
messages:
  unchanged: "`wanted` comes back as it went in. If you did make a new vector, check that you return that one."
  no-minimum:
    says: Fast fish are slowed down, but slow ones are left as they are. There is a lower limit too.
    edit: |
      - const speed = wanted.length();
      - if (speed === 0) return new Vector(min, 0);
      - if (speed < min) return wanted.withLength(min);
      - if (speed > max) return wanted.withLength(max);
      - return wanted;
      + return wanted.limited(max);
  no-maximum: Slow fish are made faster, but fast ones are left as they are. There is an upper limit too.
  by-component:
    says: In your answer, x and y are limited one at a time. That changes the direction, and lets a fish go faster along a diagonal. Work with the length of the whole vector.
    edit: |
      - const speed = wanted.length();
      - if (speed === 0) return new Vector(min, 0);
      - if (speed < min) return wanted.withLength(min);
      - if (speed > max) return wanted.withLength(max);
      - return wanted;
      + const x = Math.max(-max, Math.min(max, wanted.x));
      + const y = Math.max(-max, Math.min(max, wanted.y));
      + return new Vector(x, y);
  one-speed: Every fish gets the same speed, even one that was already within the limits.
  swapped: A fish that is too fast is given the lowest speed, and one that is too slow the highest.
  multiplied:
    says: Your answer is the vector times the limit. That makes it so many times longer, not that long.
    edit: |
      - if (speed < min) return wanted.withLength(min);
      - if (speed > max) return wanted.withLength(max);
      + if (speed < min) return wanted.times(min);
      + if (speed > max) return wanted.times(max);
  old-velocity: You limit the velocity that the fish already has, so the rules have no effect. The new one is in `wanted`.
  fast: This fish wants to go too fast. It should get `{expected}`, and gets `{yours}`.
  slow: This fish wants to go too slowly. It should get `{expected}`, and gets `{yours}`.
  fine: This fish is within the limits, so it should get what it wants, `{expected}`. It gets `{yours}`.
  random: Here the fish should get `{expected}`, and gets `{yours}`. Does your code use the flock's own limits?
  stays-still:
    says: When `wanted` is the zero vector, the fish gets speed {speed}, and it needs one from {min} to {max}. Does that vector, which has no direction to keep, get a case of its own?
    edit: |
      - if (speed === 0) return new Vector(min, 0);
  working: The speed to test is the length of the whole of `wanted`, {speed}, and not its x or y. The limits are {min} and {max}. Outside them, the whole vector is scaled to the nearest limit, so it keeps its direction.
