import { Vector } from 'schooling';
import {
  type Attempt,
  type Check,
  drawable,
  type Failure,
  isFinitePoint,
  isVector,
  type Point,
} from 'schooling/checks';

const FISH = new Vector(100, 200);
const FOODS = [new Vector(180, 140), new Vector(600, 380), new Vector(70, 240), new Vector(100, 20)];

function theirRule(attempt: Attempt): (fish: Vector, food: Vector) => Vector | undefined {
  const Theirs = attempt.exported<new (x: number, y: number) => Point>('vector.ts', 'Vector');
  const velocityFor = attempt.exported<(fish: Point, food: Point) => unknown>('hunger.ts', 'velocityFor');
  return (fish, food) => {
    const answer = velocityFor(new Theirs(fish.x, fish.y), new Theirs(food.x, food.y));
    return isVector(answer) ? new Vector(answer.x, answer.y) : undefined;
  };
}

function forEachFood(id: string, judge: (velocity: Vector, toFood: Vector) => string | undefined): Check {
  return {
    id,
    run: (attempt) =>
      FOODS.flatMap((food): Failure | [] => {
        const velocity = theirRule(attempt)(FISH, food);
        const message = velocity ? judge(velocity, food.minus(FISH)) : 'no-result';
        if (!message) return [];
        const fish = [
          { position: FISH, velocity: new Vector(1, 0), role: 'me' as const },
          { position: food, velocity: Vector.zero, role: 'food' as const },
        ];
        const values = { method: 'velocityFor', distance: FISH.distanceTo(food), speed: velocity?.length() };
        const replay = (begin: () => void): unknown => {
          begin();
          return theirRule(attempt)(FISH, food);
        };
        return { message, values, replay, picture: { fish, arrows: [{ role: 'yours', vector: drawable(velocity) }] } };
      })[0],
  };
}

export const checks: Check[] = [
  forEachFood('direction', (velocity, toFood) => {
    const miss = Math.abs(velocity.angleTo(toFood));
    if (velocity.length() === 0) return 'still';
    return miss < 0.02 ? undefined : miss > 3.1 ? 'flees' : 'off-course';
  }),
  forEachFood('speed', (velocity) => (velocity.length() > 5 + 1e-9 ? 'too-fast' : undefined)),
  {
    id: 'arrives',
    needsEarlier: true,
    run(attempt) {
      const [rule, food] = [theirRule(attempt), new Vector(400, 100)];
      if (!isFinitePoint(rule(food, food) ?? Vector.zero)) return { message: 'nan-on-the-food' };
      let fish = FISH;
      for (let step = 0; step < 1200 && fish.distanceTo(food) >= 12; step++)
        fish = fish.plus(rule(fish, food) ?? Vector.zero);
      return fish.distanceTo(food) < 12
        ? undefined
        : { message: 'never-arrives', values: { distance: fish.distanceTo(food) } };
    },
  },
];
