// npm run bench [-- engines exercise crowd styles opening memory explain guard marking shift size] [--counts 1000,10000] [--starts scattered]
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { raceEngines } from './race-engines.ts';
import { PAGE_PARTS, timePages } from './time-pages.ts';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    counts: { type: 'string', default: '1000,10000,100000' },
    starts: { type: 'string', default: 'scattered,formed' },
  },
});
const PARTS = ['engines', ...PAGE_PARTS];
const unknown = positionals.find((part) => !PARTS.includes(part));
if (unknown) throw new Error(`There is no part "${unknown}". Choose from: ${PARTS.join(', ')}.`);
const wants = (part) => positionals.length === 0 || positionals.includes(part);

console.log(`${cpus()[0].model}, ${cpus().length} cores, Node ${process.versions.node}`);
if (wants('engines')) raceEngines(values.counts.split(',').map(Number), values.starts.split(','));
if (PAGE_PARTS.some(wants)) await timePages(PAGE_PARTS.filter(wants));
