import type { Fault } from '../fault.ts';
import type { LogLine } from '../protocol.ts';
import { describe } from './describe.ts';
import { placeOf } from './evaluate.ts';

/** In one answer to the page. The rest are counted. */
const MOST_LINES = 50;
const MOST_ADVICE = 20;

let logs: LogLine[] = [];
let droppedLogs = 0;
let advice: Fault[] = [];
const advised = new Set<string>();

export function log(...values: unknown[]): void {
  if (logs.length >= MOST_LINES) {
    droppedLogs++;
    return;
  }
  const text = values.map((value) => (typeof value === 'string' ? value : describe(value))).join(' ');
  logs.push({ text: text.slice(0, 1000), place: placeOf(new Error()) });
}

/** Says something about a line, once, without stopping the program. */
export function advise(fault: Fault, about = ''): void {
  const key = `${fault.code} ${fault.place?.file} ${fault.place?.line} ${about}`;
  if (advised.has(key) || advised.size >= MOST_ADVICE) return;
  advised.add(key);
  advice.push(fault);
}

/** Lets the same advice be given again, to the next program in this worker. */
export function forgetOutput(): void {
  advised.clear();
  takeOutput();
}

export function takeOutput(): { logs: LogLine[]; droppedLogs: number; advice: Fault[] } {
  const output = { logs, droppedLogs, advice };
  [logs, droppedLogs, advice] = [[], 0, []];
  return output;
}
