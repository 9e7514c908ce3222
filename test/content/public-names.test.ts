import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { publicNames } from './public-names.ts';

// A name may be added to this list. None may ever leave it: programs, links and saved work hold them.
const frozen = readFileSync('test/data/public-names.txt', 'utf8').trim().split('\n');
const present = publicNames();

it('keeps every public name', () => {
  expect(frozen.filter((name) => !present.includes(name))).toEqual([]);
});

it('has every public name in test/data/public-names.txt', () => {
  expect(present.filter((name) => !frozen.includes(name))).toEqual([]);
});
