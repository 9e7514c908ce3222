// This file draws the reef. You only need to use swimTo.
import { Fish, Pen, show, Vector } from 'schooling';

const SQUARE = 40;
export const ROCKS = [
  { x: 5, y: 7, radius: 1.9 },
  { x: 9, y: 2.5, radius: 2.3 },
  { x: 12.5, y: 6.5, radius: 1.5 },
];
export const route = [new Vector(1, 8)];

export function swimTo(place: { x: number; y: number }): void {
  route.push(new Vector(place.x, place.y));
}

const fish = new Fish(route[0].times(SQUARE), Vector.zero, 40);
let leg = 1;

show({
  width: 640,
  height: 400,
  update(): void {
    if (leg >= route.length) return;
    const left = route[leg].times(SQUARE).minus(fish.position);
    if (left.length() < 0.1) leg++;
    else {
      fish.velocity = left.limited(3);
      fish.swim();
    }
  },
  draw(p: Pen): void {
    p.push();
    p.scale(SQUARE);
    p.strokeWeight(0.025);
    p.stroke(169, 198, 214, 45);
    for (let i = 0; i <= 16; i++) {
      p.line(i, 0, i, 10);
      p.line(0, i, 16, i);
    }
    p.stroke('#c3f06c');
    p.strokeWeight(0.06);
    for (let i = 1; i < route.length; i++) {
      p.line(route[i - 1].x, route[i - 1].y, route[i].x, route[i].y);
    }
    p.noStroke();
    p.fill(70, 104, 126, 220);
    for (const rock of ROCKS) p.circle(rock.x, rock.y, 2 * rock.radius);
    p.fill('#f4d58d');
    p.circle(14, 2, 0.4);
    p.pop();
    for (let i = 1; i < 16; i++) p.text(i, i * SQUARE - 5, 16);
    for (let i = 1; i < 10; i++) p.text(i, 4, i * SQUARE + 5);
    fish.draw(p);
  },
});
