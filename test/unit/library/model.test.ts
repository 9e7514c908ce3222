import { describe, expect, it } from 'vitest';
import { Aquarium, Fish, Flock, Food, Obstacle, Random, statistics, Vector } from '../../../src/library/index.ts';
import cases from '../../data/steps.json';
import { aquariumOf, rowsOf, stepped } from './aquarium-of.ts';

describe('the reference cases', () => {
  it.each(cases)('$name', ({ settings, steps, expected }) => {
    const aquarium = stepped(aquariumOf(settings.world, settings.flocks), steps);
    const near = (value) => expect.toSatisfy((actual) => Math.abs(actual - value) < 1e-6);
    expect(aquarium.flocks.map(rowsOf)).toEqual(expected.fish.map((flock) => flock.map((row) => row.map(near))));
    expect(statistics(aquarium)).toEqual(
      Object.fromEntries(Object.entries(expected.statistics).map(([name, value]) => [name, near(value)])),
    );
  });
});

describe('a wrapping edge', () => {
  const pair = [
    [5, 100, 0, 2],
    [795, 100, 0, 2],
  ];

  it('puts x = 5 and x = 795 ten apart, for statistics', () => {
    expect(statistics(aquariumOf({ edges: 'wrap' }, [{ fish: pair }])).meanDistance).toBe(10);
  });

  it('gives a rule the real neighbour, at the place where it seems to be', () => {
    const seen = [];
    class Curious extends Fish {
      #name = `at ${this.position.x}`;
      cohesion(neighbours) {
        for (const other of neighbours) seen.push([other.#name, other.position.minus(this.position).x]);
        return Vector.zero;
      }
    }
    const aquarium = stepped(aquariumOf({ edges: 'wrap' }, [{ fish: pair, species: Curious }]), 1);
    expect(seen).toEqual([
      ['at 795', -10],
      ['at 5', 10],
    ]);
    expect(aquarium.fish.map((fish) => Math.round(fish.position.x / 10))).toEqual([1, 79]);
  });
});

it.each([0, 1, 2, 3, 4, 5, 6, 7])('sees ahead and not behind, at heading %i × 45°', (eighth) => {
  const way = Vector.fromAngle((eighth * Math.PI) / 4);
  const fish = new Fish(Vector.zero, way);
  expect(fish.canSee(new Fish(way.times(30)))).toBe(true);
  expect(fish.canSee(new Fish(way.times(-30)))).toBe(false);
});

it('removes three neighbours eaten in one step, each once, after everyone has moved', () => {
  const meals = [];
  class Greedy extends Fish {
    update() {
      meals.push(this.foes.map((prey) => this.aquarium.remove(prey)));
    }
  }
  const row = (x) => [x, 200, 1, 0];
  const aquarium = aquariumOf({}, [
    { role: 'hunter', species: Greedy, fish: [row(200), row(201)] },
    { fish: [210, 220, 230, 600].map(row) },
  ]);
  aquarium.update();
  expect(meals).toEqual([
    [true, true, true],
    [false, false, false],
  ]);
  expect(aquarium.flocks[1].fish).toHaveLength(1);
});

it('gives the same run for the same seed, and another for another', () => {
  const run = (seed) => rowsOf(stepped(aquariumOf({ seed }, [{ count: 30 }]), 50).flocks[0]);
  expect(run(7)).toEqual(run(7));
  expect(run(7)).not.toEqual(run(8));
});

// Now and then a seed gives a ring that circles the tank, whose order is low. So the median is what counts.
it('schools with the default numbers', () => {
  const orders = [1, 2, 3, 4, 5].map((seed) => {
    const aquarium = stepped(aquariumOf({ seed }, [{}]), 600);
    return Array.from({ length: 20 }, () => statistics(stepped(aquarium, 15)).order).reduce((a, b) => a + b) / 20;
  });
  expect(orders.sort()[2]).toBeGreaterThan(0.7);
});

it('samples distances in a large flock, close to the true mean for a square', () => {
  const aquarium = aquariumOf({ width: 1000, height: 1000 }, [{ count: 5000 }]);
  expect(statistics(aquarium)).toEqual(statistics(aquarium));
  expect(statistics(aquarium).meanDistance / 521.4).toBeCloseTo(1, 1);
});

it('keeps fish out of obstacles, also where they overlap', () => {
  const aquarium = aquariumOf({}, [{ count: 60 }]);
  const rocks = [380, 440].map((x) => aquarium.add(new Obstacle(new Vector(x, 250), 50)));
  let closest = Infinity;
  for (let step = 0; step < 300; step++) {
    for (const fish of stepped(aquarium, 1).fish) {
      closest = Math.min(closest, ...rocks.map((rock) => rock.position.distanceTo(fish.position)));
    }
  }
  expect(closest).toBeGreaterThan(50 - 1e-6);
});

it('steers round an obstacle without touching it', () => {
  const aquarium = aquariumOf({ edges: 'open' }, [{ fish: [[100, 250, 3, 0]] }]);
  const rock = aquarium.add(new Obstacle(new Vector(300, 250), 40));
  const gaps = Array.from({ length: 120 }, () => stepped(aquarium, 1).fish[0].position.distanceTo(rock.position));
  expect(Math.min(...gaps)).toBeGreaterThan(41);
  expect(aquarium.fish[0].position.x).toBeGreaterThan(300);
});

it('lets food sink to the bottom and stay there', () => {
  const aquarium = new Aquarium({ height: 100 });
  const flake = aquarium.add(new Food(new Vector(50, 0)));
  stepped(aquarium, 400);
  expect(flake.position).toEqual(new Vector(50, 97.5));
});

it('puts single fish in one flock a class', () => {
  class Cod extends Fish {}
  const aquarium = new Aquarium();
  for (const Kind of [Cod, Fish, Cod]) aquarium.add(new Kind(Vector.zero));
  expect(aquarium.flocks.map((flock) => flock.fish.length)).toEqual([2, 1]);
});

it.each([
  [{ cohesoin: 1 }, /Unknown parameter cohesoin/],
  [{ sightAngle: 400 }, /sightAngle must be 0 … 360/],
  [{ role: 'shark' }, /role must be 'prey' \| 'hunter'/],
  [{ cohesion: '0.1' }, /cohesion must be number/],
])('refuses %o by name', (options, message) => {
  expect(() => new Flock(options)).toThrow(message);
});

it('keeps its random numbers, since stored runs depend on them', () => {
  const random = new Random(1);
  expect([random.next(), random.next()]).toMatchInlineSnapshot(`
    [
      0.6270739405881613,
      0.002735721180215478,
    ]
  `);
});
