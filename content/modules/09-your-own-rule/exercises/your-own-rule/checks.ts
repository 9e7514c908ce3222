import { type Check, steeringSeenIn, swimmersIn, swimsCheck } from 'schooling/checks';

/** The methods that the course's own aquarium has by now. */
const TAUGHT = [
  'steer',
  'turnAtEdge',
  'flee',
  'chase',
  'separation',
  'alignment',
  'cohesion',
  'keepGoing',
  'limitSpeed',
];

export const checks: Check[] = [
  swimsCheck,
  {
    id: 'rule',
    run: (attempt) =>
      steeringSeenIn(attempt.start()).some(({ method }) => !TAUGHT.includes(method))
        ? undefined
        : { message: 'no-rule' },
  },
  {
    id: 'slider',
    needsEarlier: true,
    run(attempt) {
      const pointer = { x: 400, y: 250 };
      const { sliders } = attempt.start().point(pointer, true).step(600);
      if (sliders.length === 0) return { message: 'no-slider' };
      const [low, high] = (['min', 'max'] as const).map((end) => {
        const trial = attempt.start({
          sliders: Object.fromEntries(
            sliders.map((slider) => [slider.label, { value: slider[end], start: slider.start }]),
          ),
        });
        return JSON.stringify(
          swimmersIn(trial.point(pointer).step(300).point(pointer, true).step(300)).map(({ position }) => position),
        );
      });
      return low === high ? { message: 'idle-slider' } : undefined;
    },
  },
];
