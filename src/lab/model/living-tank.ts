import { type Aquarium, Food, Vector } from '../../library/index.ts';
import { wrapped } from '../../library/wrapping.ts';
import { buildAquarium, withFish } from '../../settings/build.ts';
import { LabFish } from './lab-fish.ts';
import { type FishState, fishOf, type Moment, pack } from './moment.ts';

/** A moment brought to life as the library's objects, so that it can be stepped or measured. */
export class LivingTank {
  readonly aquarium: Aquarium;
  /** Each fish, with its id and flock. A `Map` keeps them in the order of their ids. */
  readonly fish = new Map<LabFish, FishState>();
  private readonly flakes = new Map<Food, number>();
  private readonly start: Moment;

  /** `only` leaves out the fish that do not matter to the caller. */
  constructor(moment: Moment, only: FishState[] = fishOf(moment)) {
    this.start = moment;
    this.aquarium = buildAquarium(withFish(moment.settings, []), LabFish);
    this.aquarium.steps = moment.step;
    for (const state of only) {
      const flock = this.aquarium.flocks[state.flock];
      if (!flock) continue;
      const fish = flock.add(new LabFish(new Vector(state.x, state.y), new Vector(state.vx, state.vy), flock.size));
      fish.tailBeat = state.tailBeat;
      fish.lure = moment.lure;
      this.fish.set(fish, state);
    }
    for (const { x, y, until } of moment.food) this.flakes.set(this.aquarium.add(new Food(new Vector(x, y))), until);
  }

  step(): Moment {
    this.aquarium.update();
    const alive = new Set(this.aquarium.fish);
    const caught = [...this.fish.keys()].filter((fish) => !alive.has(fish));
    for (const fish of caught) this.fish.delete(fish);
    this.aquarium.food = this.aquarium.food.filter((flake) => (this.flakes.get(flake) ?? 0) > this.aquarium.steps);
    return { ...this.moment(), catches: caught.map(({ position: { x, y } }) => ({ x, y })) };
  }

  moment(): Moment {
    const { steps, food, edges, width } = this.aquarium;
    const fish = [...this.fish].map(([{ position, velocity, tailBeat }, { id, flock }]) => ({
      id,
      flock,
      x: position.x,
      y: position.y,
      vx: velocity.x,
      vy: velocity.y,
      tailBeat,
    }));
    const flakes = food.map((flake) => {
      const { x, y } = flake.position;
      return { x: edges === 'wrap' ? wrapped(x, width) : x, y, until: this.flakes.get(flake) ?? 0 };
    });
    return { ...this.start, step: steps, fish: pack(fish), food: flakes };
  }
}
