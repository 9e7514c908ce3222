import {
  type Check,
  findIdleRule,
  findUnseen,
  findUnusedSteering,
  lineageIn,
  steeringSeenIn,
  swimmersIn,
  swimsCheck,
} from 'schooling/checks';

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
      const isOwn = ({ owner }: { owner: string }): boolean => lineageIn(attempt, owner).length > 1;
      const own = steeringSeenIn(attempt.start(), (seen) => seen.some(isOwn)).filter(isOwn);
      return own.length > 0
        ? findUnusedSteering(attempt, own)
        : (findIdleRule(attempt, isOwn) ?? { message: 'no-own-steering' });
    },
  },
];
