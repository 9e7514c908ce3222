import { HEAD, LISTS, type List } from '../trace.ts';
import { Tape } from './tape.ts';

/** The most numbers that a fish has in each list, in the order of `LIST`. What comes after that is dropped. */
const LONGEST = [90, 300, 300, 240];

/**
 * Takes down a trace as it comes, in the layout of `trace.ts`. An object for each fish would be plainer, but with
 * thousands of fish most of a step then goes to fetching those objects from memory.
 */
export class TraceLog {
  /** `HEAD` numbers for each fish. A fish's place among them is its slot. */
  readonly heads = new Tape();
  /** Only lends its room: a list is written straight into `entries`, once room has been made for the longest. */
  private readonly room = new Tape();
  private entries = this.room.makeRoom(0);
  private end = 0;
  private lengths = new Int32Array(256);
  private fishCount = 0;
  /** The list that is being added to, where its entry's numbers start, and how far they may go. */
  private openList = -1;
  private start = 0;
  private limit = 0;

  clear(): void {
    [this.fishCount, this.heads.length, this.end, this.limit, this.openList] = [0, 0, 0, 0, -1];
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
    const key = LISTS * slot + list;
    return (this.lengths[key] as number) + (key === this.openList ? this.end - this.start : 0);
  }

  /** What is added from now on goes in this list. */
  turnTo(slot: number, list: List): void {
    if (LISTS * slot + list !== this.openList) this.open(LISTS * slot + list, LONGEST[list] as number);
  }

  get hasRoom(): boolean {
    return this.end < this.limit;
  }

  add(value: number): void {
    if (this.hasRoom) this.entries[this.end++] = value;
  }

  addThree(a: number, b: number, c: number): void {
    const { entries, end } = this;
    if (end >= this.limit) return;
    entries[end] = a;
    entries[end + 1] = b;
    entries[end + 2] = c;
    this.end = end + 3;
  }

  take(): Float32Array {
    const { heads } = this;
    this.close();
    const trace = new Float32Array(1 + heads.length + this.end);
    trace[0] = this.fishCount;
    trace.set(heads.makeRoom(0).subarray(0, heads.length), 1);
    trace.set(this.entries.subarray(0, this.end), 1 + heads.length);
    return trace;
  }

  private open(key: number, longest: number): void {
    this.close();
    this.openList = key;
    this.start = this.end += 2;
    this.limit = this.start + longest - (this.lengths[key] as number);
    if (this.limit > this.entries.length) this.entries = this.room.makeRoom(this.limit);
  }

  /** An entry that got no numbers is taken back. */
  private close(): void {
    const { entries, lengths, openList, start } = this;
    if (openList < 0) return;
    const count = this.end - start;
    entries[start - 2] = openList;
    entries[start - 1] = count;
    lengths[openList] = (lengths[openList] as number) + count;
    if (count === 0) this.end -= 2;
    this.openList = -1;
  }
}
