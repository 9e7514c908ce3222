import { Vector } from 'schooling';

export class Fish {
  position: Vector = Vector.zero; // @composition
  velocity: Vector = Vector.zero; // @composition
  friend: Diver | undefined;
}

export class Aquarium {
  fish: Fish[] = []; // @aggregation
}

export class Diver {}
