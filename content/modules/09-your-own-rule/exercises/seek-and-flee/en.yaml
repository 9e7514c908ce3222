title: Seek and flee
task: |
  1. Write `seek`. The wanted velocity points at the target, and always has the length `this.flock.maxSpeed`: use `withLength`. Return
     (wanted − velocity) × 0.05.
  2. Write `fleeFrom`, which wants the opposite direction, but only when the enemy is **nearer than 120**. Otherwise it does not steer.

  The school seeks your pointer, and flees while you hold the button down.
formula: \text{steering} = w \cdot (\vec v_{\text{wanted}} - \vec v)
goal: The school follows the pointer, and spreads out when you press.
hints:
  - "`target.minus(this.position).withLength(…)` is the wanted velocity."
  - Steering is what it wants minus what it has. Then comes the strength.
  - "`fleeFrom` starts with an `if` that returns `Vector.zero`. The rest is `seek` with the first subtraction reversed."
success: A seeking fish subtracts its own velocity, so it stops steering when it is going the right way.
checks:
  seek: It seeks
  flee: It flees
  safe: It ignores an enemy far away
messages:
  no-steering: The fish does not steer at all yet.
  reversed: Your fish wants to go the opposite way from the one it should.
  pull-only:
    says: You return the wanted velocity without subtracting the fish's own. Such a fish swims past its target, and goes around it for ever.
    edit: |
      = const wanted = toTarget.withLength(this.flock.maxSpeed);
      - return wanted.minus(this.velocity).times(0.05);
      + return wanted.times(0.05);
  no-speed: The further away the target is, the harder your fish steers. The wanted velocity should always have the length `maxSpeed`.
  no-strength: The direction is right, but the fish gets all that it wants in one step. The strength is missing.
  seek-reversed:
    says: Your `fleeFrom` adds the fish's own velocity, as minus `seek` would. It should still be subtracted. Only the wanted velocity points the other way.
    edit: |
      - const wanted = away.withLength(this.flock.maxSpeed);
      - return wanted.minus(this.velocity).times(0.05);
      + return this.seek(enemy).times(-1);
  always-afraid:
    says: Your fish flees however far away the enemy is.
    edit: |
      - if (away.length() >= 120) return Vector.zero;
  seek: Here `seek` should return `{expected}`, and returns `{yours}`.
  flee: Here `fleeFrom` should return `{expected}`, and returns `{yours}`.
  safe: Here the enemy is far away, but `fleeFrom` returns `{yours}`.
  working-seek: The arrow from this fish to the target is the target minus the fish's position, {way}. With the length `maxSpeed`, that is the wanted velocity, {wanted}. The fish's own velocity is subtracted, and all of that is multiplied by 0.05.
  working-fleeFrom: The arrow from the enemy to this fish is {way}, so the distance is {distance}. If that is under 120, the wanted velocity is that arrow with the length `maxSpeed`, {wanted}, and the rest is as in `seek`. If not, the answer is the zero vector.
