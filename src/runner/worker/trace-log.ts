import { Tape } from './tape.ts';

/** The lists of a fish's record, in the order that `trace.ts` reads them. */
export const LIST = { fields: 0, neighbours: 1, foes: 2, returned: 3 } as const;
type List = (typeof LIST)[keyof typeof LIST];

const LISTS = 4;
const NUMBERS_AN_ITEM = [3, 1, 1, 3];
/** How many numbers stand between a record's length and its lists. */
export const HEAD = 12;

/**
 * Takes down the lists of all fish as they come, and sorts them into records when the step is over. An object for each
 * fish would be plainer, but with thousands of fish most of a step then goes to fetching those objects from memory.
 */
export class TraceLog {
  /** `HEAD` numbers for each fish. A fish's place among them is its slot. */
  readonly heads = new Tape();
  /** Entries: which list of which fish, how many numbers, and the numbers. */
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
    const at = this.entries.length;
    numbers[at] = a;
    numbers[at + 1] = b;
    numbers[at + 2] = c;
    this.close(numbers, 3);
  }

  addIds(slot: number, list: List, ids: Int32Array, count: number): void {
    const numbers = this.open(LISTS * slot + list, count);
    const at = this.entries.length;
    for (let index = 0; index < count; index++) numbers[at + index] = ids[index] as number;
    this.close(numbers, count);
  }

  /** The trace. Nothing may be added after this, until the log is cleared. */
  sort(): Float32Array {
    const { lengths, fishCount } = this;
    let total = fishCount * (1 + HEAD + LISTS);
    for (let list = 0; list < LISTS * fishCount; list++) total += lengths[list] as number;
    const trace = new Float32Array(total);
    const heads = this.heads.makeRoom(0);
    // Each length gives way to the place where that list's next number goes.
    for (let slot = 0, at = 0; slot < fishCount; slot++) {
      const start = at++;
      for (let index = 0; index < HEAD; index++) trace[at++] = heads[HEAD * slot + index] as number;
      for (let list = 0; list < LISTS; list++) {
        const length = lengths[LISTS * slot + list] as number;
        trace[at++] = length / (NUMBERS_AN_ITEM[list] as number);
        lengths[LISTS * slot + list] = at;
        at += length;
      }
      trace[start] = at - start;
    }
    const numbers = this.entries.makeRoom(0);
    for (let at = 0, end = this.entries.length; at < end; ) {
      const list = (numbers[at++] as number) | 0;
      let to = lengths[list] as number;
      for (let left = (numbers[at++] as number) | 0; left > 0; left--) trace[to++] = numbers[at++] as number;
      lengths[list] = to;
    }
    return trace;
  }

  private open(list: number, count: number): Float32Array {
    const { entries } = this;
    const numbers = entries.makeRoom(count + 2);
    if (list === this.openList) return numbers;
    this.openList = list;
    numbers[entries.length++] = list;
    this.openAt = entries.length++;
    return numbers;
  }

  private close(numbers: Float32Array, count: number): void {
    this.entries.length += count;
    numbers[this.openAt] = this.entries.length - this.openAt - 1;
    this.lengths[this.openList] = (this.lengths[this.openList] as number) + count;
  }
}
