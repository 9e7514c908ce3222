import type { RuleName } from '../i18n/rules.ts';
import { Fish, Flock, Vector } from '../library/index.ts';

/** A fish as x, y, vx, vy, with (0, 0) in the middle of the figure. The first is the one whose rule is shown. */
export type Row = [number, number, number, number];

export const BOX = { width: 440, height: 320 };
/** Board units for one unit of the world, and for one unit of speed. */
export const SCALE = 2.4;
export const VELOCITY_SCALE = 26;
const MIDDLE = new Vector(BOX.width / 2, BOX.height / 2);

const PLAIN_RULES = {
  sight: 62,
  sightAngle: 360,
  separationRadius: 26,
  separation: 1,
  alignment: 1 / 8,
  cohesion: 1 / 100,
};
/** Strengths that make the three arrows about as long as each other. */
const BALANCED_RULES = { ...PLAIN_RULES, separation: 0.06, alignment: 0.5, cohesion: 0.05 };

export interface Scene {
  me: Fish;
  everyone: Fish[];
  seen: Fish[];
}

export function sceneOf(rows: Row[], isBalanced = false): Scene {
  const fish = rows.map(([x, y, vx, vy]) => new Fish(new Vector(x, y), new Vector(vx, vy)));
  const [me = new Fish(Vector.zero), ...others] = new Flock({ ...(isBalanced ? BALANCED_RULES : PLAIN_RULES), fish })
    .fish;
  return { me, everyone: fish, seen: others.filter((other) => me.canSee(other)) };
}

export function steeringIn({ me, seen }: Scene, rule: RuleName): Vector {
  return me[rule](seen);
}

export const toBoard = (position: Vector): Vector => position.times(SCALE).plus(MIDDLE);
export const toWorld = (place: Vector): Vector => place.minus(MIDDLE).dividedBy(SCALE);
