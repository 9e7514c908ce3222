import { type Aquarium, order } from '../library/index.ts';
import type { Picture, Point } from '../runner/protocol.ts';
import type { Attempt, Trial } from './attempt.ts';
import type { Check } from './check.ts';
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
const SAMPLE_EVERY = 15;
const BEYOND_LUCK = 1.25;

/** Lets a program settle for 10 seconds of tank time, and then takes the mean of what `measure` finds in the next 5. */
function measureOver(trial: Trial, measure: () => SchoolMeasures): SchoolMeasures {
  trial.step(600);
  const samples = Array.from({ length: 300 / SAMPLE_EVERY }, () => {
    trial.step(SAMPLE_EVERY);
    return measure();
  });
  const over = (name: keyof SchoolMeasures): number => mean(samples.map((sample) => sample[name]));
  return { order: over('order'), gap: over('gap'), company: over('company') };
}

/** Measures the prey in the library's aquarium. */
export function measureSchool(trial: Trial): SchoolMeasures {
  return measureOver(trial, () => {
    const { aquarium } = trial;
    const prey = aquarium.fish.filter((fish) => fish.flock.role === 'prey');
    return measureNow(prey, (a, b) => aquarium.offset(a.position, b.position).length());
  });
}

/** Measures the largest species, whatever classes the program is made of. */
export function measureSwimmers(trial: Trial): SchoolMeasures {
  return measureOver(trial, () =>
    measureNow(largestSpecies(swimmersIn(trial)), ({ position: a }, { position: b }) =>
      Math.hypot(a.x - b.x, a.y - b.y),
    ),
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
    return { ...measureSchool(trial), picture: pictureOfTank(trial.aquarium) };
  };
  const reaches = (run: SchoolMeasures, times: number): boolean =>
    Object.entries(least).every(([name, wanted]) => run[name as keyof SchoolMeasures] >= times * wanted);
  const first = from(1);
  if (reaches(first, BEYOND_LUCK)) return first;
  const runs = [first, from(2)];
  if (!runs.every((run) => reaches(run, 1))) runs.push(from(3));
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
  const distances = prey.map((fish) => prey.filter((other) => other !== fish).map((other) => distance(fish, other)));
  return {
    order: order(prey),
    gap: prey.length < 2 ? 0 : mean(distances.map((row) => Math.min(...row))),
    company: mean(distances.map((row) => row.filter((distance) => distance < COMPANY_RADIUS).length)),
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
