import {
  type Check,
  largestSpecies,
  measureSwimmers,
  pictureOfSwimmers,
  steeringSeenIn,
  swimmersIn,
  swimsCheck,
} from 'schooling/checks';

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
    run(attempt) {
      // In a small tank the glass keeps fish together, so alignment alone can pass for a school.
      const used = steeringSeenIn(attempt.start()).map(({ method }) => method.toLowerCase());
      const rule = ['separation', 'alignment', 'cohesion'].find(
        (name) => !attempt.words(name).some((stem) => used.some((method) => method.includes(stem))),
      );
      return rule ? { message: 'missing-rule', values: { rule } } : undefined;
    },
  },
];
