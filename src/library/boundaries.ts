import type { Aquarium } from './aquarium.ts';
import type { Fish } from './fish.ts';
import { Vector } from './vector.ts';
import { wrapped } from './wrapping.ts';

/** Wraps or bounces a fish that has swum out of the tank. */
export function keepInTank(fish: Fish, { edges, width, height }: Aquarium): void {
  const { x, y } = fish.position;
  if (x >= 0 && x < width && y >= 0 && y < height) return;
  if (edges === 'wrap') {
    fish.position = new Vector(wrapped(x, width), wrapped(y, height));
  } else if (edges === 'bounce') {
    fish.position = new Vector(Math.min(Math.max(x, 0), width), Math.min(Math.max(y, 0), height));
    fish.velocity = new Vector(inward(fish.velocity.x, x, width), inward(fish.velocity.y, y, height));
  }
}

// Not a flip of the sign: that would trap a fish that is outside and already heading in.
function inward(speed: number, place: number, size: number): number {
  if (place < 0) return Math.abs(speed);
  if (place > size) return -Math.abs(speed);
  return speed;
}

/** Moves a fish that is inside an obstacle out to its surface, or on through any others that overlap it there. */
export function keepOutOfObstacles(fish: Fish, aquarium: Aquarium): void {
  let way: Vector | undefined;
  for (let tries = 0; tries < aquarium.obstacles.length; tries++) {
    const rock = aquarium.obstacles.find(
      ({ position, radius }) => aquarium.offset(position, fish.position).length() < radius - 1e-9,
    );
    if (!rock) return;
    const offset = aquarium.offset(rock.position, fish.position);
    // Keeping one direction means that no rock is entered twice.
    way ??= Vector.fromAngle(offset.heading());
    const along = offset.dot(way);
    const toSurface = Math.sqrt(along * along + rock.radius * rock.radius - offset.dot(offset)) - along;
    fish.position = fish.position.plus(way.times(toSurface));
  }
}
