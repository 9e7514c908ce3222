import type { Aquarium } from './aquarium.ts';
import { Fish } from './fish.ts';
import { applyParameters, type Role, type SeparationMode } from './parameters.ts';
import type { Vector } from './vector.ts';

/** `Fish`, or a class that extends it. */
export type Species = new (position: Vector, velocity: Vector, size?: number) => Fish;

/** What `new Flock({ … })` takes. Anything left out keeps its usual value. */
export type FlockOptions = Partial<Omit<Flock, 'aquarium' | 'add'>>;

/** The fish of one species, and the numbers that they all steer by. */
export class Flock {
  private static empty: Flock | undefined;

  /** Stands in until a fish joins a flock. It has the usual numbers, and cannot be changed. */
  static get none(): Flock {
    Flock.empty ??= Object.freeze(new Flock({ count: 0 }));
    return Flock.empty;
  }

  name: string = 'Herring';
  /** Prey flees from hunters. Hunters chase prey. */
  role: Role = 'prey';
  /** The class that its fish are made from. */
  species: Species = Fish;
  /** How many fish the flock starts with. `fish.length` is how many it has now. */
  count: number = 120;
  /** Its fish. Give some to the constructor to choose the exact start; `count` is then ignored. */
  fish: Fish[] = [];
  colour: string = '#cfe6f0';
  /** How long each new fish is, from nose to tail. */
  size: number = 20;

  /** How far a fish can see: the radius of its visual zone. */
  sight: number = 60;
  /** How wide it sees, in degrees. 360 is all around. */
  sightAngle: number = 270;
  /** Only this many of the nearest neighbours count. With `null`, they all do. */
  maxNeighbours: number | null = null;
  /** The radius of the protected zone. A neighbour inside it is too close. */
  separationRadius: number = 16;
  /** How the pushes from several close neighbours become one. */
  separationMode: SeparationMode = 'sum';

  /** The strength of separation. */
  separation: number = 0.05;
  /** The strength of alignment. */
  alignment: number = 0.1;
  /** The strength of cohesion. */
  cohesion: number = 0.002;
  /** How hard prey steers away from hunters. */
  flee: number = 0.02;
  /** How hard a hunter steers towards prey. */
  chase: number = 0.01;

  /** The slowest that a fish swims, in units a step. */
  minSpeed: number = 1.5;
  /** The fastest that a fish swims, in units a step. */
  maxSpeed: number = 3.5;
  /** The sharpest turn in one step, in degrees. */
  maxTurn: number = 180;
  /** A hunter catches prey that is closer than this. */
  catchRadius: number = 0;

  /** The aquarium that the flock has been added to. */
  aquarium: Aquarium | undefined = undefined;

  constructor(options: FlockOptions = {}) {
    if (options.role === 'hunter') Object.assign(this, { name: 'Hunter', colour: '#ff6b5e', size: 46 });
    applyParameters(this, options);
    if (options.fish) {
      this.count = options.fish.length;
      this.fish = [];
      for (const fish of options.fish) this.add(fish);
    }
  }

  /** Makes a fish one of this flock, and returns it. */
  add<Kind extends Fish>(fish: Kind): Kind {
    fish.flock = this;
    this.fish.push(fish);
    return fish;
  }
}
