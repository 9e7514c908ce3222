import type { Aquarium } from './aquarium.ts';
import type { Fish } from './fish.ts';
import { Vector } from './vector.ts';
import { wrapped } from './wrapping.ts';

/** Wraps or bounces a fish that has swum out of the tank. */
export function keepInTank(fish: Fish, aquarium: Aquarium): void {
  const { edges, width, height } = aquarium;
  const { x, y } = fish.position;
  if (x >= 0 && x < width && y >= 0 && y < height) return;
  if (edges === 'wrap') {
    fish.position = new Vector(wrapped(x, width), wrapped(y, height));
  } else if (edges === 'bounce') {
    const onWall = new Vector(Math.min(Math.max(x, 0), width), Math.min(Math.max(y, 0), height));
    fish.position = clearOnWall(onWall, aquarium);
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
  if (aquarium.obstacles.length > 0) fish.position = clearOfObstacles(fish.position, aquarium);
}

function clearOfObstacles(start: Vector, aquarium: Aquarium, way?: Vector): Vector {
  let place = start;
  for (let tries = 0; tries < aquarium.obstacles.length; tries++) {
    const rock = aquarium.obstacles.find(
      ({ position, radius }) => aquarium.offset(position, place).length() < radius - 1e-9,
    );
    if (!rock) break;
    const offset = aquarium.offset(rock.position, place);
    // Keeping one direction means that no rock is entered twice.
    way ??= offset.length() > 0 ? offset.normalized() : new Vector(1, 0);
    const along = offset.dot(way);
    const toSurface = Math.sqrt(along * along + rock.radius * rock.radius - offset.dot(offset)) - along;
    place = place.plus(way.times(toSurface));
  }
  return place;
}

/** Where a rock lies across the wall, a fish that is put on the wall lands in it. This is the nearest way out. */
function clearOnWall(place: Vector, aquarium: Aquarium): Vector {
  if (aquarium.obstacles.length === 0) return place;
  const exits = [new Vector(1, 0), new Vector(-1, 0), new Vector(0, 1), new Vector(0, -1)]
    .map((way) => clearOfObstacles(place, aquarium, way))
    .filter(({ x, y }) => x >= 0 && x <= aquarium.width && y >= 0 && y <= aquarium.height);
  return exits.sort((a, b) => a.distanceTo(place) - b.distanceTo(place))[0] ?? place;
}
