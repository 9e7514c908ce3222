import { Fish, Vector } from 'schooling';

export class MysteryFish extends Fish {
  // alignment
  ruleA(others: Fish[]): Vector {
    let total = Vector.zero;
    for (const other of others) {
      total = total.plus(other.velocity.minus(this.velocity));
    }
    return total.dividedBy(others.length * 10);
  }

  // ?
  ruleB(others: Fish[]): Vector {
    let total = Vector.zero;
    for (const other of others) {
      if (this.position.distanceTo(other.position) < 16) {
        total = total.plus(this.position.minus(other.position));
      }
    }
    return total.dividedBy(20);
  }

  // ?
  ruleC(others: Fish[]): Vector {
    let total = Vector.zero;
    for (const other of others) {
      total = total.plus(other.position.minus(this.position));
    }
    return total.dividedBy(others.length * 400);
  }

  // ?
  steer(others: Fish[]): Vector {
    if (others.length === 0) return this.turnAtEdge();
    return this.turnAtEdge()
      .plus(this.ruleA(others))
      .plus(this.ruleB(others))
      .plus(this.ruleC(others));
  }
}
