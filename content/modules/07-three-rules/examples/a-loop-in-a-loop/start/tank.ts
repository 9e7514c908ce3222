// This file makes four fish, and draws them. You only need to use it.
import { Fish, Pen, show, Vector } from 'schooling';

export const school = [
  new Fish(new Vector(110, 130), new Vector(2, 0), 50),
  new Fish(new Vector(260, 220), new Vector(2, -1), 50),
  new Fish(new Vector(130, 300), new Vector(2, 1), 50),
  new Fish(new Vector(530, 150), new Vector(-2, 1), 50),
];
export const lists = new Map<Fish, Fish[]>();

export function showNeighbours(
  fish: Fish,
  neighbours: Fish[],
): void {
  lists.set(fish, neighbours);
}

show({
  width: 640,
  height: 400,
  draw(p: Pen): void {
    for (const [{ position }, neighbours] of lists) {
      p.stroke('#ffe58a');
      for (const other of neighbours) {
        p.line(
          position.x,
          position.y,
          other.position.x,
          other.position.y,
        );
      }
      p.noStroke();
      p.textSize(24);
      p.text(
        `sees ${neighbours.length}`,
        position.x + 34,
        position.y - 22,
      );
    }
    for (const fish of school) fish.draw(p);
  },
});
