import {
  Aquarium,
  type Fish,
  Flock,
  show,
  type Vector,
} from 'schooling';
import { numbers, TextbookFish } from './textbook-fish';

/** Shows a tank of fish that follow one of the three rules and no other. */
export function showOneRule(
  rule: 'separation' | 'alignment' | 'cohesion',
  sight: number,
): Aquarium {
  class OneRuleFish extends TextbookFish {
    update(neighbours: Fish[]): void {
      const steering: Vector = this[rule](neighbours);
      this.velocity = this.limitSpeed(this.velocity.plus(steering));
      this.swim();
    }
  }

  const aquarium = new Aquarium({
    width: 720,
    height: 260,
    edges: 'wrap',
  });
  const separationRadius = rule === 'separation' ? numbers.D : 0;
  const speeds = { minSpeed: 1, maxSpeed: 2 };
  aquarium.add(
    new Flock({
      species: OneRuleFish,
      count: 50,
      sight,
      sightAngle: 360,
      separationRadius,
      ...speeds,
    }),
  );
  show(aquarium);
  return aquarium;
}
