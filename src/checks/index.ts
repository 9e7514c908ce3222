// What an exercise's checks.ts may import from 'schooling/checks'.

export type { Failure, Working } from '../feedback/failure.ts';
export { isNear, isSameAnswer } from '../feedback/wrong-answers.ts';
export type { Diagram } from '../runner/diagram.ts';
export { formatNumber, formatPoint } from '../runner/numbers.ts';
export type { Picture, Point } from '../runner/protocol.ts';
export type { FishTrace } from '../runner/trace.ts';
export { isFinitePoint, isVector } from '../runner/worker/describe.ts';
export { answerChecks, drawable, lacking } from './answers.ts';
export type { Attempt, Trial } from './attempt.ts';
export { madeWhen } from './change.ts';
export type { Check } from './check.ts';
export { looksAlike, type Shape, shapesOf } from './drawing.ts';
export { onlyToLookAt } from './every-exercise.ts';
export { Film } from './film.ts';
export { findMisdrawn } from './look.ts';
export {
  findDrowning,
  findIdleRule,
  findUnseen,
  findUnusedSteering,
  largestSpecies,
  lineageIn,
  lookOf,
  looksByClass,
  pictureOfSwimmers,
  steeringSeenIn,
  swimmersIn,
  swimsCheck,
} from './open-tank.ts';
export { orderCheck } from './order.ts';
export { measureSchool, measureSwimmers, pictureOfTank, type SchoolMeasures, schoolChecks } from './school.ts';
export { at, fishIn, meanOf, pictureOf, randomSituations, type Situation, type Swimmer, sumOf } from './situation.ts';
export { type Formula, type RuleSpec, ruleChecks } from './steering.ts';
