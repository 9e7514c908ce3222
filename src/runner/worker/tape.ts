import { callHeader } from '../pen-calls.ts';

/** A list of numbers that is filled every step, and reused. */
export class Tape {
  length = 0;
  private numbers = new Float32Array(4096);

  push(value: number): void {
    this.makeRoom(1)[this.length++] = value;
  }

  /** Gives the numbers, with room for `count` more after `length`. */
  makeRoom(count: number): Float32Array {
    if (this.length + count > this.numbers.length) {
      const larger = new Float32Array(2 * (this.length + count));
      larger.set(this.numbers);
      this.numbers = larger;
    }
    return this.numbers;
  }

  /** One call of a drawing, as `pen-calls.ts` lays it out. */
  pushCall(method: number, values: unknown[], words: Words): void {
    const header = this.length;
    let wordMask = 0;
    this.push(0);
    for (let at = 0; at < values.length; at++) {
      const value = values[at];
      if (typeof value === 'string') wordMask |= 1 << at;
      this.push(typeof value === 'string' ? words.indexOf(value) : (value as number));
    }
    this.set(header, callHeader(method, values.length, wordMask));
  }

  set(index: number, value: number): void {
    this.numbers[index] = value;
  }

  /** A copy of what was pushed. The tape starts over. */
  take(): Float32Array {
    const copy = this.numbers.slice(0, this.length);
    this.length = 0;
    return copy;
  }
}

const MOST_WORDS = 20_000;
const LONGEST_WORD = 500;

/** The strings of one frame, each stored once so that a tape can hold its index. */
export class Words {
  readonly list: string[] = ['…'];
  private readonly indices = new Map<string, number>();

  indexOf(word: string): number {
    let index = this.indices.get(word);
    if (index === undefined) {
      index = this.list.length < MOST_WORDS ? this.list.push(word.slice(0, LONGEST_WORD)) - 1 : 0;
      this.indices.set(word, index);
    }
    return index;
  }
}
