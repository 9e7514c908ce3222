import { Aquarium, Fish, Flock, type Species, Vector } from '../../library/index.ts';
import { type Plan, sizeOfSea, USUAL_RULES } from '../plan.ts';

/** About how far across one eddy of the start is. */
const EDDY = 1500;
const WAVES = 7;

/** A wrapping sea whose herring start in winding streams, so that its very first picture is worth a look. */
export function seaFor(plan: Plan, species: Species = Fish): Aquarium {
  const sea = new Aquarium({ ...sizeOfSea(plan), edges: 'wrap', seed: plan.seed });
  const flowAt = eddiesIn(sea);
  const fish: Fish[] = [];
  while (fish.length < plan.count) {
    const position = new Vector(sea.random.between(0, sea.width), sea.random.between(0, sea.height));
    const { level, way } = flowAt(position);
    if (sea.random.next() < Math.sin(level * 1.6) ** 4) fish.push(new species(position, way.withLength(2.4)));
  }
  sea.add(
    new Flock({ ...USUAL_RULES, fish, separationRadius: 17, flee: 0.06, minSpeed: 2, maxSpeed: 4.5, maxTurn: 14 }),
  );
  const hunting = { sight: 260, sightAngle: 150, chase: 0.004, separation: 0.002, separationRadius: 200 };
  const cruising = { alignment: 0, cohesion: 0, minSpeed: 3.6, maxSpeed: 4.2, maxTurn: 1.4 };
  sea.add(new Flock({ role: 'hunter', count: plan.hunters, ...hunting, ...cruising }));
  return sea;
}

/** Hills and hollows made of a few waves that fit the wrapping sea. The flow follows their contour lines. */
function eddiesIn({ width, height, random }: Aquarium): (at: Vector) => { level: number; way: Vector } {
  const crests = (size: number, share: number): number =>
    (2 * Math.PI * Math.round(share * Math.max(1.4, size / EDDY))) / size;
  const waves = Array.from({ length: WAVES }, (_, index) => {
    const { x, y } = Vector.fromAngle((Math.PI * (index + random.next())) / WAVES, random.between(0.5, 1));
    return { x: crests(width, x), y: crests(height, y), phase: random.between(0, 2 * Math.PI) };
  });
  return (at) => {
    let [level, x, y] = [0, 0, 0];
    for (const wave of waves) {
      const angle = wave.x * at.x + wave.y * at.y + wave.phase;
      const slope = Math.cos(angle);
      level += Math.sin(angle);
      x += wave.y * slope;
      y -= wave.x * slope;
    }
    return { level, way: new Vector(x, y) };
  };
}
