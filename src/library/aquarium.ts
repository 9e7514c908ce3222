import { keepInTank, keepOutOfObstacles } from './boundaries.ts';
import { Fish } from './fish.ts';
import { Flock } from './flock.ts';
import { Food } from './food.ts';
import { Lookout } from './lookout.ts';
import { NeighbourGrid } from './neighbour-grid.ts';
import { Obstacle } from './obstacle.ts';
import { applyParameters, type Edges } from './parameters.ts';
import type { Pen } from './pen.ts';
import { Random } from './random.ts';
import { tankSeed } from './tank.ts';
import { Vector } from './vector.ts';
import { shortest, type Wrap } from './wrapping.ts';

/** What `new Aquarium({ … })` takes. Anything left out keeps its usual value. */
export type AquariumOptions = Partial<
  Pick<Aquarium, 'width' | 'height' | 'edges' | 'margin' | 'edgeTurn' | 'timeStep' | 'current' | 'seed'>
>;

/** The water, and everything in it. It tells each fish who it can see, and moves them all together. */
export class Aquarium {
  private static openWater: Aquarium | undefined;

  /** Stands in for a fish that is in no aquarium: still, open water that cannot be changed. */
  static get none(): Aquarium {
    Aquarium.openWater ??= Object.freeze(new Aquarium({ edges: 'open' })) as Aquarium;
    return Aquarium.openWater;
  }

  width: number = 800;
  height: number = 500;
  /** What happens at the edge: fish turn away, bounce off, come in on the other side, or swim on. */
  edges: Edges = 'turn';
  /** How far from the wall a fish starts to turn. */
  margin: number = 100;
  /** How hard it turns there. */
  edgeTurn: number = 0.2;
  /** How much of its velocity a fish moves in one step. */
  timeStep: number = 1;
  /** The water's own velocity, which carries everything along. */
  current: Vector = Vector.zero;
  /** The same seed gives the same start. */
  readonly seed: number = tankSeed();

  /** The aquarium's own random numbers, which follow from its seed. */
  readonly random: Random;
  readonly flocks: Flock[] = [];
  food: Food[] = [];
  obstacles: Obstacle[] = [];
  /** How many steps have been taken. */
  steps: number = 0;

  readonly #leaving = new Set<Fish | Food | Obstacle>();
  #isStepping = false;

  constructor(options: AquariumOptions = {}) {
    applyParameters(this, options);
    this.random = new Random(this.seed);
  }

  /** Every fish of every flock. */
  get fish(): Fish[] {
    return ([] as Fish[]).concat(...this.flocks.map((flock) => flock.fish));
  }

  /**
   * Puts something in the water, and returns it. A flock with no fish gets `count` of them, at random places.
   * A single fish joins the first flock of its class, or starts a new one.
   */
  add<Thing extends Flock | Fish | Food | Obstacle>(thing: Thing): Thing {
    if (thing instanceof Flock) this.addFlock(thing);
    else if (thing instanceof Fish) this.flockFor(thing).add(thing);
    else if (thing instanceof Food) this.food.push(thing);
    else if (thing instanceof Obstacle) this.obstacles.push(thing);
    else throw new TypeError('Aquarium.add takes a Flock, a Fish, a Food or an Obstacle, made with new');
    return thing;
  }

  /**
   * Takes something out. During a step it stays until every fish has moved.
   * Returns false if it is already on its way out, so that two hunters cannot eat one fish.
   */
  remove(thing: Fish | Food | Obstacle): boolean {
    if (this.#leaving.has(thing)) return false;
    this.#leaving.add(thing);
    if (!this.#isStepping) this.clearAway();
    return true;
  }

  /** The shortest arrow from one place to another. With wrapping edges, it may cross an edge. */
  offset(from: Vector, to: Vector): Vector {
    if (this.edges !== 'wrap') return to.minus(from);
    return new Vector(shortest(to.x - from.x, this.width), shortest(to.y - from.y, this.height));
  }

  /** One step for everything in the water. */
  update(): void {
    this.#isStepping = true;
    try {
      this.moveFish();
      for (const flake of this.food) flake.update(this);
      this.catchPrey();
    } finally {
      this.#isStepping = false;
    }
    this.clearAway();
    this.steps++;
  }

  /** Draws everything in the water. */
  draw(p: Pen): void {
    for (const obstacle of this.obstacles) obstacle.draw(p);
    for (const flake of this.food) flake.draw(p);
    for (const fish of this.fish) fish.draw(p);
  }

  private get wrap(): Wrap | undefined {
    return this.edges === 'wrap' ? this : undefined;
  }

  private addFlock(flock: Flock): void {
    if (this.flocks.includes(flock)) return;
    flock.aquarium = this;
    this.flocks.push(flock);
    if (flock.fish.length > 0) return;
    for (let made = 0; made < flock.count; made++) {
      const position = new Vector(this.random.between(0, this.width), this.random.between(0, this.height));
      const velocity = this.random.direction().times((flock.minSpeed + flock.maxSpeed) / 2);
      flock.add(new flock.species(position, velocity, flock.size));
    }
  }

  private flockFor(fish: Fish): Flock {
    const species = fish.constructor as typeof Fish;
    return this.flocks.find((flock) => flock.species === species) ?? this.add(new Flock({ species, count: 0 }));
  }

  /** Each fish's move is held back until all have had their turn, so they all react to the same moment. */
  private moveFish(): void {
    const lookout = new Lookout(this.fish, Math.min(...this.flocks.map((flock) => flock.sight)), this.wrap);
    const { queue } = lookout;
    const positions: Vector[] = [];
    const velocities: Vector[] = [];
    for (const fish of queue) {
      const { position, velocity } = fish;
      lookout.update(fish);
      positions.push(fish.position);
      velocities.push(fish.velocity);
      fish.position = position;
      fish.velocity = velocity;
    }
    queue.forEach((fish, index) => {
      fish.position = positions[index] as Vector;
      fish.velocity = velocities[index] as Vector;
      keepOutOfObstacles(fish, this);
      keepInTank(fish, this);
    });
  }

  private catchPrey(): void {
    for (const { role, catchRadius, fish: hunters } of this.flocks) {
      if (role !== 'hunter' || catchRadius <= 0) continue;
      const prey = this.fish.filter((fish) => fish.flock.role === 'prey');
      const grid = new NeighbourGrid(prey, catchRadius, this.wrap);
      for (const hunter of hunters) {
        for (const caught of grid.near(hunter.position, catchRadius)) this.remove(caught);
      }
    }
  }

  private clearAway(): void {
    if (this.#leaving.size === 0) return;
    const stays = (thing: Fish | Food | Obstacle): boolean => !this.#leaving.has(thing);
    for (const flock of this.flocks) flock.fish = flock.fish.filter(stays);
    this.food = this.food.filter(stays);
    this.obstacles = this.obstacles.filter(stays);
    this.#leaving.clear();
  }
}
