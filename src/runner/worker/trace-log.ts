import { HEAD, LISTS, type List } from '../trace.ts';
import { Tape } from './tape.ts';

/**
 * Takes down a trace as it comes, in the layout of `trace.ts`. An object for each fish would be plainer, but with
 * thousands of fish most of a step then goes to fetching those objects from memory.
 */
export class TraceLog {
  /** `HEAD` numbers for each fish. A fish's place among them is its slot. */
  readonly heads = new Tape();
  private readonly entries = new Tape();
  private lengths = new Int32Array(256);
  private fishCount = 0;
  private openList = -1;
  private openAt = 0;

  clear(): void {
    [this.fishCount, this.heads.length, this.entries.length, this.openList] = [0, 0, 0, -1];
    this.lengths.fill(0);
  }

  /** Makes room for one more fish, and returns its slot. */
  addFish(): number {
    if (LISTS * this.fishCount === this.lengths.length) {
      const larger = new Int32Array(2 * this.lengths.length);
      larger.set(this.lengths);
      this.lengths = larger;
    }
    this.heads.makeRoom(HEAD);
    this.heads.length += HEAD;
    return this.fishCount++;
  }

  /** How many numbers a list has so far. */
  lengthOf(slot: number, list: List): number {
    return this.lengths[LISTS * slot + list] as number;
  }

  addThree(slot: number, list: List, a: number, b: number, c: number): void {
    const numbers = this.open(LISTS * slot + list, 3);
    const at = this.entries.length - 3;
    numbers[at] = a;
    numbers[at + 1] = b;
    numbers[at + 2] = c;
  }

  /** Adds the first `count` of `values`. */
  add(slot: number, list: List, values: ArrayLike<number>, count: number): void {
    const numbers = this.open(LISTS * slot + list, count);
    const at = this.entries.length - count;
    for (let index = 0; index < count; index++) numbers[at + index] = values[index] as number;
  }

  take(): Float32Array {
    const { heads, entries } = this;
    this.close();
    const trace = new Float32Array(1 + heads.length + entries.length);
    trace[0] = this.fishCount;
    trace.set(heads.makeRoom(0).subarray(0, heads.length), 1);
    trace.set(entries.makeRoom(0).subarray(0, entries.length), 1 + heads.length);
    return trace;
  }

  /** Adds `count` places to a list. They are the last of the numbers. */
  private open(list: number, count: number): Float32Array {
    const { entries } = this;
    const numbers = entries.makeRoom(count + 2);
    if (list !== this.openList) {
      this.close();
      this.openList = list;
      numbers[entries.length++] = list;
      this.openAt = entries.length++;
    }
    entries.length += count;
    this.lengths[list] = (this.lengths[list] as number) + count;
    return numbers;
  }

  private close(): void {
    if (this.openList >= 0) this.entries.set(this.openAt, this.entries.length - this.openAt - 1);
  }
}
