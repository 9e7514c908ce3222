import { spawnSync } from 'node:child_process';
import { cpSync, globSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join, resolve } from 'node:path';
import { expect, it } from 'vitest';

const read = (path) => readFileSync(path, 'utf8');
const rooms = readdirSync('src', { withFileTypes: true }).flatMap((entry) => (entry.isDirectory() ? entry.name : []));
const order = /^ {4}pages →.*?\n\n/ms
  .exec(read('docs/architecture.md'))[0]
  .split('→')
  .map((step) => step.match(/[\w-]+/g));
const rankOf = (room) => order.findIndex((step) => step.includes(room));

it('gives every folder its place in the order of imports', () => {
  expect(order.flat().sort()).toEqual(rooms.toSorted());
});

it('has the linter refuse each import that goes against that order, and no other', () => {
  const cwd = mkdtempSync(join(tmpdir(), 'schooling-'));
  for (const file of ['biome.json', 'biome.imports.json', '.gitignore']) cpSync(file, join(cwd, file));
  const pairs = rooms.flatMap((from) => rooms.filter((to) => to !== from).map((to) => [from, to]));
  for (const [from, to] of pairs) {
    mkdirSync(join(cwd, 'src', from), { recursive: true });
    writeFileSync(join(cwd, 'src', from, `${from}_${to}.ts`), `import '../${to}/thing.ts';\n`);
  }
  const { stdout } = spawnSync(
    process.execPath,
    [resolve('node_modules/@biomejs/biome/bin/biome'), 'lint', '--reporter=github', '--max-diagnostics=none'],
    { cwd, encoding: 'utf8' },
  );
  rmSync(cwd, { recursive: true });
  const refused = [...stdout.matchAll(/noRestrictedImports.*?([\w-]+_[\w-]+)\.ts/g)].map(([, pair]) => pair);
  const barred = pairs.filter(([from, to]) => rankOf(to) <= rankOf(from) || (from === 'feedback' && to === 'browser'));
  expect(refused.sort()).toEqual(barred.map((pair) => pair.join('_')).sort());
});

it('keeps in blocks/ only what a lesson may use', () => {
  const offered = read('src/blocks/index.ts');
  const strays = readdirSync('src/blocks').filter(
    (name) => !/^index\.ts$|\.css$/.test(name) && !offered.includes(name),
  );
  expect(strays).toEqual([]);
});

it('uses every style sheet', () => {
  const used = globSync('src/**/*.{css,astro,tsx}').flatMap((file) =>
    [...read(file).matchAll(/import ['"](\..*\.css)['"]/g)].map(([, path]) => resolve(dirname(file), path)),
  );
  const unused = globSync('src/**/*.css').filter((file) => !used.includes(resolve(file)));
  expect(unused.map((file) => basename(file))).toEqual([]);
});
