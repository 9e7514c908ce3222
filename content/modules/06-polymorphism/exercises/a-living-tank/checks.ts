import { type Check, findUnseen, lineageIn, steeringSeenIn, swimmersIn, swimsCheck } from 'schooling/checks';

export const checks: Check[] = [
  swimsCheck,
  {
    id: 'look',
    run(attempt) {
      const inUse = swimmersIn(attempt.start()).flatMap(({ className }) => lineageIn(attempt, className));
      const drawers = attempt.classes.filter(
        ({ name, superclass, methods }) =>
          superclass && inUse.includes(name) && methods.some((method) => method.name === 'draw'),
      );
      return drawers.length > 0 ? findUnseen(attempt.start()) : { message: 'no-own-draw' };
    },
  },
  {
    id: 'behaviour',
    run(attempt) {
      const hasOwn = (seen: { owner: string }[]): boolean =>
        seen.some(({ owner }) => lineageIn(attempt, owner).length > 1);
      return hasOwn(steeringSeenIn(attempt.start(), hasOwn)) ? undefined : { message: 'no-own-steering' };
    },
  },
];
