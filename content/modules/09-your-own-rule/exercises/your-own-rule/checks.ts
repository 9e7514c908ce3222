import {
  type Attempt,
  type Check,
  type Failure,
  type FishTrace,
  findDrowning,
  findIdleRule,
  findUnusedSteering,
  lineageIn,
  steeringSeenIn,
  swimmersIn,
  swimsCheck,
  type Trial,
} from 'schooling/checks';

/** The rules that the course's own aquarium has by now. */
const OLD_RULES = ['turnAtEdge', 'flee', 'chase', 'separation', 'alignment', 'cohesion', 'keepGoing', 'limitSpeed'];
const POINTER = { x: 400, y: 250 };
const STEPS = 600;

type Slider = Trial['sliders'][number];

const isNew = ({ method }: { method: string }): boolean => method !== 'steer' && !OLD_RULES.includes(method);

let newRules: FishTrace['returned'] | undefined;

function newRulesIn(attempt: Attempt): FishTrace['returned'] {
  newRules ??= steeringSeenIn(attempt.start()).filter(isNew);
  return newRules;
}

/** Those that steer from the start. If they are enough to pass, there is no need to wait for more. */
const firstRulesIn = (attempt: Attempt): FishTrace['returned'] =>
  steeringSeenIn(attempt.start(), (seen) => seen.some(isNew)).filter(isNew);

const differ = (a: unknown, b: unknown): boolean => JSON.stringify(a) !== JSON.stringify(b);
const doingsOf = (fish: FishTrace | undefined): unknown => fish && [fish.position, fish.returned, fish.nextVelocity];

/** What every fish does, step by step, with one slider at one of its ends. */
function* stepsWith(attempt: Attempt, slider: Slider, end: 'min' | 'max'): Generator<FishTrace[]> {
  const trial = attempt.start({ sliders: { [slider.label]: { value: slider[end], start: slider.start } } });
  for (let step = 0; step < STEPS; step++) {
    attempt.sayBusy();
    yield swimmersIn(trial.point(POINTER, step >= STEPS / 2));
  }
}

/** The first fish and method that a slider makes a difference to. Every later difference may just follow from that one. */
function firstEffectOf(attempt: Attempt, slider: Slider): { className: string; method: string } | undefined {
  const low = stepsWith(attempt, slider, 'min');
  for (const after of stepsWith(attempt, slider, 'max')) {
    const before: FishTrace[] = low.next().value ?? [];
    const index = after.findIndex((fish, at) => differ(doingsOf(fish), doingsOf(before[at])));
    const fish = after[index];
    if (!fish) continue;
    const calls = before[index]?.returned ?? [];
    const changed = fish.returned.find((call, at) => call.method === calls[at]?.method && differ(call, calls[at]));
    return { className: fish.className, method: changed?.method ?? '' };
  }
  return undefined;
}

function judgeSliders(attempt: Attempt, rules: FishTrace['returned'], steps: number): Failure | undefined {
  const { sliders } = attempt.start().point(POINTER, true).step(steps);
  if (sliders.length === 0) return { message: 'no-slider' };
  const owners = rules.map(({ owner }) => owner);
  let message = 'idle-slider';
  for (const slider of sliders.reverse()) {
    const effect = firstEffectOf(attempt, slider);
    if (!effect) continue;
    // The slider may also scale the new rule from outside it, in `steer` or `update`.
    const hasNewRule = lineageIn(attempt, effect.className).some((name) => owners.includes(name));
    if (hasNewRule && !OLD_RULES.includes(effect.method)) return undefined;
    message = 'old-slider';
  }
  return { message };
}

export const checks: Check[] = [
  swimsCheck,
  {
    id: 'rule',
    run(attempt) {
      const first = firstRulesIn(attempt);
      if (first.length === 0) return findIdleRule(attempt, isNew) ?? { message: 'no-rule' };
      return findUnusedSteering(attempt, first) && findUnusedSteering(attempt, newRulesIn(attempt));
    },
    remark: findDrowning,
  },
  {
    id: 'slider',
    needsEarlier: true,
    run: (attempt) =>
      judgeSliders(attempt, firstRulesIn(attempt), 1) && judgeSliders(attempt, newRulesIn(attempt), STEPS),
  },
];
