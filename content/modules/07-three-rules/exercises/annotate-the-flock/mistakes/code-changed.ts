import { Fish, Vector } from 'schooling';

export class MysteryFish extends Fish {
  // Alignment: it is the only rule that looks at velocities.
  // It closes a tenth of the gap to the others' mean velocity.
  ruleA(others: Fish[]): Vector {
    let total = Vector.zero;
    for (const other of others) {
      total = total.plus(other.velocity.minus(this.velocity));
    }
    return total.dividedBy(others.length * 10);
  }

  // Separation: only fish closer than 16 count, and each arrow
  // points from the other fish to this one, so away from it.
  ruleB(others: Fish[]): Vector {
    let total = Vector.zero;
    for (const other of others) {
      if (this.position.distanceTo(other.position) < 16) {
        total = total.plus(this.position.minus(other.position));
      }
    }
    return total.dividedBy(20);
  }

  // Cohesion: the mean of the arrows to the others points at
  // their centre. The fish takes a tiny step that way.
  ruleC(others: Fish[]): Vector {
    let total = Vector.zero;
    for (const other of others) {
      total = total.plus(other.position.minus(this.position));
    }
    return total.dividedBy(others.length * 400);
  }

  // Adds the three rules to the turn at the edge. A lone fish
  // skips them, because two of them would divide by zero.
  steer(others: Fish[]): Vector {
    if (others.length === 0) return this.turnAtEdge();
    return (
      this.turnAtEdge()
        .plus(this.ruleA(others))
        // .plus(this.ruleB(others))
        .plus(this.ruleC(others))
    );
  }
}
