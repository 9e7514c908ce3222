import { Fish } from 'schooling';
import { school, showNeighbours } from './tank';

// The outer loop: one round for each fish.
for (const fish of school) {
  const neighbours: Fish[] = [];
  // The inner loop: this fish looks at all of them.
  for (const other of school) {
    const distance = fish.position.distanceTo(other.position);
    if (distance < 200) {
      neighbours.push(other);
    }
  }
  showNeighbours(fish, neighbours);
}
