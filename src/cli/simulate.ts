import { createReadStream } from 'node:fs';
import { parseArgs } from 'node:util';
import { cliText } from '../i18n/cli.ts';
import { fill } from '../i18n/template.ts';
import { withFish } from '../settings/build.ts';
import { type Engine, libraryEngine } from '../settings/engine.ts';
import type { Settings } from '../settings/format.ts';
import { checkSize, readSettings } from '../settings/read.ts';
import { STATISTICS_COLUMNS, STEPS_PER_SAMPLE, statisticsRow } from '../settings/statistics-csv.ts';
import { writeSettings } from '../settings/write.ts';

const text = cliText.simulate;

const OPTIONS = {
  steps: { type: 'string', default: '900' },
  every: { type: 'string', default: String(STEPS_PER_SAMPLE) },
  seed: { type: 'string' },
  engine: { type: 'string', default: 'library' },
  json: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
} as const;

const ENGINES = new Map<string, Engine>([
  ['library', libraryEngine],
  // Loaded on demand, so that the rest of the command works in a checkout where the kernel has not been built.
  ['fast', async (settings) => (await import('../kernel/fast-engine.ts')).fastEngine(settings)],
]);

function wholeNumber(option: string, typed: string, min: number, max = 1e9): number {
  if (/^\d+$/.test(typed) && Number(typed) >= min && Number(typed) <= max) return Number(typed);
  throw new Error(fill(text.badNumber, { option, typed, min, max }));
}

async function load(file: string): Promise<Settings> {
  try {
    const chunks: Buffer[] = [];
    let size = 0;
    // In pieces, so that a huge file or an endless pipe is refused before it fills the memory.
    for await (const chunk of file === '-' ? process.stdin : createReadStream(file)) {
      size += chunk.length;
      checkSize(size);
      chunks.push(chunk);
    }
    const { settings, warnings } = readSettings(Buffer.concat(chunks));
    for (const message of warnings) console.error(fill(text.warning, { file, message }));
    return settings;
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new Error(fill(text.refused, { file, message: text.fileErrors[code] ?? message }));
  }
}

/** Resolves to false once nobody reads the output, as when it is piped into `head`. */
function print(output: string): Promise<boolean> {
  return new Promise((resolve, reject) => {
    process.stdout.write(output, (error?: NodeJS.ErrnoException | null) =>
      error && error.code !== 'EPIPE' ? reject(error) : resolve(!error),
    );
  });
}

/** `schooling simulate`, given the arguments after its name. */
export async function simulate(args: string[]): Promise<void> {
  const { values, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true });
  if (values.help) return console.log(text.usage);
  const [file] = positionals;
  if (file === undefined || positionals.length > 1) throw new Error(`${text.needsFile}\n\n${text.usage}`);
  const [steps, every] = [wholeNumber('steps', values.steps, 0), wholeNumber('every', values.every, 1)];
  const engine = ENGINES.get(values.engine);
  if (!engine) throw new Error(fill(text.badEngine, { typed: values.engine, names: [...ENGINES.keys()].join(', ') }));
  const settings = await load(file);
  if (values.seed !== undefined) settings.seed = wholeNumber('seed', values.seed, 0, 2 ** 32 - 1);
  const simulation = await engine(settings);
  // `print` is told of the same errors.
  process.stdout.on('error', () => undefined);

  if (!values.json) await print(`${STATISTICS_COLUMNS.join()}\n`);
  for (let step = 0; step <= steps; step++) {
    if (step > 0) simulation.step();
    const isRow = !values.json && (step % every === 0 || step === steps);
    if (isRow && !(await print(`${statisticsRow(step, simulation.statistics()).join()}\n`))) return;
  }
  if (values.json) await print(writeSettings(withFish(settings, simulation.fish()), simulation.statistics()));
}
