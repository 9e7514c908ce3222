import {
  Aquarium,
  Flock,
  Food,
  type Pen,
  pointer,
  random,
  show,
  Vector,
} from 'schooling';
import { Hunter } from './hunter';
import { Prey } from './prey';
import { FLOOR, Scenery } from './scenery';

const MOST_ON_THE_BOTTOM = 5;

const aquarium = new Aquarium({
  width: 1000,
  height: FLOOR,
  margin: 60,
  edgeTurn: 0.3,
});
const prey = {
  species: Prey,
  sight: 85,
  flee: 0.012,
  maxTurn: 14,
  minSpeed: 1.2,
};
const schools = [
  {
    ...prey,
    count: 75,
    colour: '#d7ecf5',
    size: 18,
    separation: 0.03,
    cohesion: 0.0016,
  },
  {
    ...prey,
    count: 22,
    colour: '#ffc857',
    size: 24,
    separationRadius: 24,
    separation: 0.02,
    maxSpeed: 3,
  },
  {
    ...prey,
    count: 14,
    colour: '#8fe3c0',
    size: 13,
    alignment: 0.04,
    cohesion: 0.004,
    maxSpeed: 2.8,
  },
].map((options) => aquarium.add(new Flock(options)));
aquarium.add(
  new Flock({
    species: Hunter,
    role: 'hunter',
    count: 2,
    sight: 190,
    separationRadius: 90,
    separation: 0.003,
    alignment: 0,
    cohesion: 0,
    minSpeed: 1,
    maxSpeed: 3.6,
    maxTurn: 3.5,
  }),
);

class Keeper {
  update(): void {
    aquarium.current = new Vector(
      0.35 * Math.sin(aquarium.steps / 400),
      0,
    );
    this.feed();
    // A young fish swims in from the side for each one that is eaten.
    for (const school of schools) {
      if (school.fish.length < school.count && random() < 0.01) {
        school.add(
          new Prey(
            new Vector(-20, random(100, 300)),
            new Vector(2, 0),
            school.size,
          ),
        );
      }
    }
  }

  feed(): void {
    const hand = pointer();
    if (hand?.pressed && aquarium.food.length < 40)
      aquarium.add(new Food(hand.position));
    if (aquarium.steps % 420 === 60) {
      const x = random(150, 850);
      for (let flake = 0; flake < 6; flake++)
        aquarium.add(
          new Food(new Vector(x + random(-40, 40), random(-40, 0))),
        );
    }
    const lying = aquarium.food.filter(
      ({ position }) => position.y > FLOOR - 4,
    );
    for (const flake of lying.slice(0, -MOST_ON_THE_BOTTOM))
      aquarium.remove(flake);
  }

  draw(p: Pen): void {
    scenery.drawFront(p);
  }
}

const scenery = new Scenery(aquarium);
for (let step = 0; step < 150; step++) aquarium.update();
show(scenery, aquarium, new Keeper());
