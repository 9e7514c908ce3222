import { expect, it } from 'vitest';
import { csvOf } from '../../src/browser/csv.ts';

it('writes CSV in which no text can be taken for a formula or a new cell', () => {
  expect(csvOf([['=1+1<b>', '+1', ' -1', '@a', -1, 'a,"b"\nc', 'Åse']], '.')).toBe(
    `\ufeff'=1+1<b>,'+1,' -1,'@a,-1,"a,""b""\nc",Åse\r\n`,
  );
});

it('gives Danish Excel semicolons and decimal commas, and leaves text as it is', () => {
  expect(csvOf([['v. 1.5', 'a;b', 1.5, -0.25]], ',')).toBe('v. 1.5;"a;b";1,5;-0,25\r\n');
});
