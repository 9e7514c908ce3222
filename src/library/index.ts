export { degrees, radians } from './angles.ts';
export { Aquarium, type AquariumOptions } from './aquarium.ts';
export { Fish } from './fish.ts';
export { Flock, type FlockOptions, type Species } from './flock.ts';
export { Food } from './food.ts';
export { NeighbourGrid } from './neighbour-grid.ts';
export { noise } from './noise.ts';
export { Obstacle } from './obstacle.ts';
export { type Edges, ParameterError, type Role, type SeparationMode } from './parameters.ts';
export type { Colour, Pen } from './pen.ts';
export { Random, random } from './random.ts';
export { EXACT_DISTANCE_LIMIT, order, type Statistics, statistics } from './statistics.ts';
export {
  click,
  connectTank,
  isKeyDown,
  type Pointer,
  pointer,
  type Scene,
  show,
  slider,
  type Tank,
  trails,
} from './tank.ts';
export { Vector } from './vector.ts';
