import {
  type Check,
  largestSpecies,
  measureSwimmers,
  pictureOfSwimmers,
  swimmersIn,
  swimsCheck,
} from 'schooling/checks';
import { findMissingRule, findStrayRule } from './rules.ts';

export const checks: Check[] = [
  swimsCheck,
  {
    id: 'school',
    needsEarlier: true,
    run(attempt) {
      const trial = attempt.start();
      const atFirst = largestSpecies(swimmersIn(trial));
      if (atFirst.length < 20) return { message: 'too-few', values: { count: atFirst.length } };
      const { order, gap, company } = measureSwimmers(trial);
      const message = order < 0.55 ? 'no-order' : gap < 6 ? 'crowded' : company < 3 ? 'scattered' : undefined;
      const values = { name: atFirst[0]?.className, order: Math.floor(order * 100) / 100 };
      return message ? { message, values, picture: pictureOfSwimmers(trial, swimmersIn(trial)) } : undefined;
    },
  },
  {
    id: 'rules',
    needsEarlier: true,
    run: (attempt) => findMissingRule(attempt) ?? findStrayRule(attempt),
  },
];
