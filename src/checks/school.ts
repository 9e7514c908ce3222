import { type Aquarium, order } from '../library/index.ts';
import type { Picture, Point } from '../runner/protocol.ts';
import type { FishTrace } from '../runner/trace.ts';
import type { Attempt, Trial } from './attempt.ts';
import type { Check } from './check.ts';
import { Film, STEPS_TO_A_FRAME } from './film.ts';
import { largestSpecies, swimmersIn } from './open-tank.ts';

/** Means over the measured steps, for the prey. */
export interface SchoolMeasures {
  order: number;
  /** The distance from a fish to its nearest mate. */
  gap: number;
  /** How many mates a fish has within 60 units. */
  company: number;
}

const COMPANY_RADIUS = 60;
const BEYOND_LUCK = 1.25;

const [SETTLED, MEASURED] = [600, 900];
/** A school may be judged this early, by this many of the latest samples. */
const [EARLIEST, RECENT] = [300, 10];

const meanOf = (samples: SchoolMeasures[]): SchoolMeasures => {
  const over = (name: keyof SchoolMeasures): number => mean(samples.map((sample) => sample[name]));
  return { order: over('order'), gap: over('gap'), company: over('company') };
};

const reaches = (run: SchoolMeasures, least: Partial<SchoolMeasures>): boolean =>
  Object.entries(least).every(([name, wanted]) => run[name as keyof SchoolMeasures] >= wanted);

/** So much better than it has to be that it is no luck. Order cannot pass 1. */
function beyondLuck({ order = 0, gap = 0, company = 0 }: Partial<SchoolMeasures>): SchoolMeasures {
  return {
    order: Math.min(BEYOND_LUCK * order, (1 + order) / 2),
    gap: BEYOND_LUCK * gap,
    company: BEYOND_LUCK * company,
  };
}

/**
 * Lets a program settle for 10 seconds of tank time, and then takes the mean of what it measures in the next 5.
 * A school that is as good as `enough` before that, and is not shrinking, is not watched to the end.
 */
function measureOver(measureAt: (step: number) => SchoolMeasures, enough?: SchoolMeasures): SchoolMeasures {
  const samples: SchoolMeasures[] = [];
  const first = enough ? EARLIEST - (RECENT - 1) * STEPS_TO_A_FRAME : SETTLED + STEPS_TO_A_FRAME;
  for (let step = first; step <= MEASURED; step += STEPS_TO_A_FRAME) {
    samples.push(measureAt(step));
    if (!enough || step < EARLIEST) continue;
    const [earlier, later] = [meanOf(samples.slice(-RECENT, -RECENT / 2)), meanOf(samples.slice(-RECENT / 2))];
    if (reaches(earlier, enough) && reaches(later, enough) && later.gap >= 0.97 * earlier.gap) return later;
  }
  return meanOf(samples.slice(-(MEASURED - SETTLED) / STEPS_TO_A_FRAME));
}

function steppedTo(trial: Trial, measure: () => SchoolMeasures): (step: number) => SchoolMeasures {
  let taken = 0;
  return (step) => {
    trial.step(step - taken);
    taken = step;
    return measure();
  };
}

/** Measures the prey in the library's aquarium. */
export function measureSchool(trial: Trial, enough?: SchoolMeasures): SchoolMeasures {
  const measure = (): SchoolMeasures => {
    const { aquarium } = trial;
    const prey = aquarium.fish.filter((fish) => fish.flock.role === 'prey');
    return measureNow(prey, (a, b) => aquarium.offset(a.position, b.position).length());
  };
  return measureOver(steppedTo(trial, measure), enough);
}

/** Measures the largest species, whatever classes the program is made of. */
export function measureSwimmers(run: Trial | Film): SchoolMeasures {
  const measure = (fish: FishTrace[]): SchoolMeasures =>
    measureNow(largestSpecies(fish), ({ position: a }, { position: b }) => Math.hypot(a.x - b.x, a.y - b.y));
  return measureOver(
    run instanceof Film ? (step) => measure(run.swimmersAt(step)) : steppedTo(run, () => measure(swimmersIn(run))),
  );
}

/**
 * Measures the program from three starts, and gives the run with the middle order, so that one unlucky start
 * neither fails a good school nor passes a bad one. If the first two are both good, the third cannot outvote them,
 * and a first that is far better than it has to be is no luck.
 */
function measureSchools(attempt: Attempt, least: Partial<SchoolMeasures>): SchoolMeasures & { picture: Picture } {
  const from = (seed: number): ReturnType<typeof measureSchools> => {
    const trial = attempt.start({ seed });
    return { ...measureSchool(trial, beyondLuck(least)), picture: pictureOfTank(trial.aquarium) };
  };
  const first = from(1);
  if (reaches(first, beyondLuck(least))) return first;
  const runs = [first, from(2)];
  if (!runs.every((run) => reaches(run, least))) runs.push(from(3));
  return runs.sort((a, b) => a.order - b.order)[1] as (typeof runs)[number];
}

/**
 * Checks that a program schools: one for each least value given, with that name as its id.
 * Their messages are `no-order`, `almost-order`, `crowded` and `scattered`, with `{order}`, `{gap}` and `{company}`.
 */
export function schoolChecks(least: Partial<SchoolMeasures>): Check[] {
  let measured: ReturnType<typeof measureSchools> | undefined;
  return Object.entries(least).map(([id, wanted]) => ({
    id,
    needsEarlier: true,
    run(attempt) {
      measured ??= measureSchools(attempt, least);
      const value = measured[id as keyof SchoolMeasures];
      if (value >= wanted) return undefined;
      const ofOrder = value > 0.7 * wanted ? 'almost-order' : 'no-order';
      // Rounded down, so that a near miss is never shown as the number that was asked for.
      const shown = id === 'order' ? Math.floor(value * 100) / 100 : Math.floor(value * 10) / 10;
      return {
        message: { gap: 'crowded', company: 'scattered' }[id] ?? ofOrder,
        values: { [id]: shown },
        picture: measured.picture,
      };
    },
  }));
}

function mean(values: number[]): number {
  return values.length === 0 ? 0 : values.reduce((sum, value) => sum + value, 0) / values.length;
}

function measureNow<Swimmer extends { velocity: Point }>(
  prey: Swimmer[],
  distance: (a: Swimmer, b: Swimmer) => number,
): SchoolMeasures {
  const gaps = prey.map(() => Infinity);
  let closePairs = 0;
  prey.forEach((fish, at) => {
    for (let before = 0; before < at; before++) {
      const apart = distance(fish, prey[before] as Swimmer);
      gaps[at] = Math.min(gaps[at] as number, apart);
      gaps[before] = Math.min(gaps[before] as number, apart);
      if (apart < COMPANY_RADIUS) closePairs++;
    }
  });
  return {
    order: order(prey),
    gap: prey.length < 2 ? 0 : mean(gaps),
    company: (2 * closePairs) / Math.max(1, prey.length),
  };
}

/** The whole tank as it is now. */
export function pictureOfTank({ fish, width, height }: Aquarium): Picture {
  return {
    fish: fish.slice(0, 300).map(({ position, velocity, flock }) => ({
      position,
      velocity,
      role: flock.role === 'hunter' ? 'hunter' : 'counted',
    })),
    arrows: [],
    tank: { width, height },
  };
}
