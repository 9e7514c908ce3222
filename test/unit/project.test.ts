import 'fake-indexeddb/auto';
import { afterEach, expect, it, vi } from 'vitest';
import { Project, tidyFileName } from '../../src/work/project.ts';
import { SavedWork } from '../../src/work/saved-work.ts';

const STARTER = {
  'fish.ts': 'export class Fish {}',
  'main.ts': "import { Fish } from './fish';\nimport './fish-food';",
};
const newProject = () => new Project(new SavedWork(), STARTER);

afterEach(() => vi.useRealTimers());

it('keeps the untouched files of the starter at the first edit', () => {
  const project = newProject();
  project.edit('fish.ts', 'mine');
  expect(project.sources.value).toEqual({ ...STARTER, 'fish.ts': 'mine' });
});

it('carries imports to a new name, and only those of that file', () => {
  const project = newProject();
  project.rename('fish.ts', tidyFileName(' Store Ål.js'));
  expect(project.sources.value).toEqual({
    'store-ål.ts': STARTER['fish.ts'],
    'main.ts': "import { Fish } from './store-ål';\nimport './fish-food';",
  });
});

it.each([
  ['../up.ts', 'bad-name'],
  ['.ts', 'bad-name'],
  ['fish.ts', 'taken'],
  ['schooling.ts', 'taken'],
])('refuses the name %s', (name, trouble) => {
  expect(newProject().troubleWith(name, true)).toBe(trouble);
});

it('loses nothing to a switch or a delete, however many runs follow', () => {
  vi.useFakeTimers({ toFake: ['Date'] });
  const project = newProject();
  project.edit('fish.ts', 'mine');
  project.keep('run');
  project.switchTo({ 'main.ts': 'theirs', 'pike.ts': 'pike' });
  project.remove('pike.ts');
  for (let run = 0; run < 60; run++) {
    vi.advanceTimersByTime(3 * 60_000);
    project.edit('main.ts', `run ${run}`);
    project.keep('run');
  }
  const kept = (reason) =>
    project.checkpoints.filter((checkpoint) => checkpoint.reason === reason).map(({ files }) => files);
  expect(kept('run')).toHaveLength(20);
  expect(kept('switch')).toEqual([{ ...STARTER, 'fish.ts': 'mine' }]);
  expect(kept('delete')).toEqual([{ 'main.ts': 'theirs', 'pike.ts': 'pike' }]);
});
