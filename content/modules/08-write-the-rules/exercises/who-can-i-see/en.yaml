title: Who can I see?
task: |
  `WatchfulFish` sees nobody, so your rules have nothing to work on. Write its two tests. `isTooClose` is true when the
  other fish is nearer than `this.flock.separationRadius`. `canSee` is true when it is nearer than `this.flock.sight`
  **and** within the sight angle, `this.flock.sightAngle` degrees in all. Click a fish to see who it sees.
goal: The fish school again. Each has lines only to the neighbours inside its cone, and none to those behind it.
hints:
  - "Start with `isTooClose`: compare `this.position.distanceTo(other.position)` with the radius. A comparison is already `true` or `false`, so you can return it."
  - For `canSee`, make the arrow from this fish to the other. Its length is the distance, and `this.velocity.angleTo(offset)` is how far to the side the other fish is.
  - That angle is in radians, and negative on the left. `Math.abs(degrees(…))` deals with both. Compare the result with **half** the sight angle.
success: Now set the sight angle to about 90 degrees. Fish that only see ahead swim in a line, one behind the other.
checks:
  close: The protected zone
  distance: The visual zone
  angle: The blind spot
  random: 60 random cases
messages:
  never-close: "`isTooClose` says `false` for every fish, even this one inside the protected zone."
  close-reversed: "`isTooClose` is true for fish outside the protected zone, and false for those inside."
  close-uses-sight:
    says: "`isTooClose` is true for every fish in sight. The protected zone has a radius of its own."
    edit: |
      - return distance < this.flock.separationRadius;
      + return distance < this.flock.sight;
  close: "For this fish, `isTooClose` should give `{expected}`, and gives `{yours}`."
  sees-nobody: "`canSee` says `false` for every fish, even this one right in front."
  no-angle:
    says: The distance is right, but your fish can also see behind itself. If you do test the angle, are both sides in degrees? And a chain such as `-a < x < a` does not work in code, so write `Math.abs(x) < a`.
    edit: |
      - const angle = Math.abs(degrees(this.velocity.angleTo(offset)));
      + const angle = Math.abs(this.velocity.angleTo(offset));
  no-distance: The angle is right, but your fish sees any distance.
  either: Your fish sees another that is near enough or within the angle. It must be both.
  not-halved:
    says: Your fish sees twice as wide as it should. The sight angle covers both sides together.
    edit: |
      - return isNear && angle <= this.flock.sightAngle / 2;
      + return isNear && angle <= this.flock.sightAngle;
  one-sided:
    says: Your fish has a blind spot on its right, but none on its left. `angleTo` is negative on that side.
    edit: |
      - const angle = Math.abs(degrees(this.velocity.angleTo(offset)));
      + const angle = degrees(this.velocity.angleTo(offset));
  looks-backwards:
    says: Your fish sees behind itself and not ahead. Check which way the arrow between the two fish points.
    edit: |
      - const offset = other.position.minus(this.position);
      + const offset = this.position.minus(other.position);
  fixed-direction: Your fish always looks the same way, however it swims. The angle must be measured from its own velocity.
  headings-subtracted: You subtract two headings, but a heading jumps from 180° to −180°, so 170° and −170° seem far apart. `angleTo` has no such jump.
  compares-velocities: You measure the angle to the other fish's velocity. What matters is where that fish is, not which way it swims.
  distance: "For this fish, `canSee` should give `{expected}`, and gives `{yours}`. Is the distance tested?"
  angle: "For this fish, `canSee` should give `{expected}`, and gives `{yours}`. Is the angle measured as the task says?"
  random: "For this fish, `canSee` should give `{expected}`, and gives `{yours}`. Does your code use the flock's own numbers, and does it work whichever way the fish swims?"
  working: The other fish is {distance} away, and the sight is {sight}. The angle between this fish's velocity and the arrow to the other is {angle}°, and half the sight angle is {half}°. Those two tests decide, and nothing else.
