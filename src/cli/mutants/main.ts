import { parseArgs } from 'node:util';
import { diffLines } from 'diff';
import { hasTank, loadExercise } from '../../course/exercise.ts';
import { pathsOf } from '../../course/folders.ts';
import { cliText } from '../../i18n/cli.ts';
import { fill } from '../../i18n/template.ts';
import { Random } from '../../library/random.ts';
import { type Fate, fatesIn } from './fate.ts';
import { mutantsOf } from './mutate.ts';

const text = cliText.mutants;
const USUAL_MOST = 80;

/** The same ones every time. */
function sampleOf<Item>(items: Item[], most: number): Item[] {
  const random = new Random(1);
  const drawn = items.map((item, index) => ({ item, index, lot: random.between(0, 1) })).sort((a, b) => a.lot - b.lot);
  return drawn
    .slice(0, most)
    .sort((a, b) => a.index - b.index)
    .map(({ item }) => item);
}

function changeBetween(before = '', after = ''): string {
  const parts = diffLines(before, after, { ignoreWhitespace: true }).filter(({ added, removed }) => added || removed);
  return parts.map(({ added, value }) => `    ${added ? '+' : '-'} ${value.trim().replace(/\s+/g, ' ')}`).join('\n');
}

function main(): void {
  const { values, positionals } = parseArgs({ allowPositionals: true, options: { most: { type: 'string' } } });
  const most = Number(values.most ?? USUAL_MOST);
  if (!(most >= 1)) throw new Error(text.usage);
  const total: Record<Fate, number> = { caught: 0, same: 0, different: 0 };
  for (const id of positionals.length > 0 ? positionals : pathsOf('exercises').keys()) {
    const exercise = loadExercise(id);
    if (!hasTank(exercise)) continue;
    const [fateOf, count] = [fatesIn(exercise), { caught: 0, same: 0, different: 0 }];
    const passing: string[] = [];
    for (const { file, line, rewrite, files } of sampleOf(mutantsOf(exercise), most)) {
      const fate = fateOf(files);
      count[fate]++;
      total[fate]++;
      if (fate === 'caught') continue;
      const change = changeBetween(exercise.solution.files[file], files[file]);
      passing.push(`  ${fill(text[fate], { file, line, rewrite })}\n${change}`);
    }
    console.log([`${id}: ${fill(text.count, count)}`, ...passing].join('\n'));
  }
  console.log(`\n${fill(text.total, { count: fill(text.count, total) })}`);
}

try {
  main();
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 2;
}
