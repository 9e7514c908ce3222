// Times one engine on one start, in a process of its own, so that none inherits another's heap or compiled code.
import { readFileSync } from 'node:fs';
import { cellChoices, engines } from './engines.ts';
import { median } from './report.ts';

/** Only a run's first steps are timed: after more, each engine's own rules would have given it another school. */
const STEPS_A_RUN = 5;
const WARM_UP_MS = 400;
const MEASURE_MS = 1200;

const [name] = process.argv.slice(2);
const rows = JSON.parse(readFileSync(0, 'utf8'));

function timedRun(cells, steps = STEPS_A_RUN) {
  const engine = engines[name](rows, cells);
  return Array.from({ length: steps }, () => {
    const began = performance.now();
    engine.update();
    return performance.now() - began;
  });
}

function timesWithin(milliseconds, cells) {
  const times = [];
  for (const began = performance.now(); performance.now() - began < milliseconds; ) times.push(...timedRun(cells));
  return times;
}

function heapBytes() {
  globalThis.gc();
  globalThis.gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

/** What the engine holds on to between steps. Node does not count WebAssembly's memory, so the kernel adds its own. */
function heldBytes(cells) {
  const before = heapBytes();
  const engine = engines[name](rows, cells);
  engine.update();
  return heapBytes() - before + (engine.bytes ?? 0);
}

function bestCells() {
  const choices = cellChoices(rows.length);
  // A trial at 100,000 takes many seconds. There it gets the factor that wins at the smaller counts.
  if (rows.length > 10_000) return choices[2];
  timesWithin(WARM_UP_MS, choices[0]);
  return choices.map((cells) => [cells, median(timedRun(cells))]).sort((a, b) => a[1] - b[1])[0][0];
}

const bytes = heldBytes(cellChoices(rows.length)[2]);
const cells = name === 'yuka' ? bestCells() : undefined;
const isSlow = rows.length > 10_000 && !['kernel', 'library'].includes(name);
if (!isSlow) timesWithin(WARM_UP_MS, cells);
const times = isSlow ? timedRun(cells, 3) : timesWithin(MEASURE_MS, cells);
console.log(JSON.stringify({ milliseconds: median(times), bytes, cells }));
