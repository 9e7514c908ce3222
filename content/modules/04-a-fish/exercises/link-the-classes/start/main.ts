// This file moves the rock, turns the lamps up and down, and draws the pair.
import { Pen, show, Vector } from 'schooling';
import { Angler, Pair, Rock } from './anglers';

type Arrow = { x: number; y: number };

const rock = new Rock(new Vector(320, 200));
const [a, b] = [new Angler(rock), new Angler(rock)];
const pair = new Pair(a, b);
let time = 0;

function drawAngler(p: Pen, angler: Angler, angle: number): void {
  const at = angler.home.place.plus(Vector.fromAngle(angle, 120));
  const lamp = at.plus(Vector.fromAngle(angle + 1.4, 52));
  p.fill('slateblue');
  drawFish(p, at, Vector.fromAngle(angle + 1.57), 70);
  const brightness = angler.lamp?.brightness ?? 0;
  p.fill(255, 229, 138, 40 + 215 * brightness);
  p.circle(lamp.x, lamp.y, 10 + 16 * brightness);
}

function drawFish(p: Pen, at: Arrow, facing: Arrow, s: number): void {
  p.push();
  p.translate(at.x, at.y);
  p.rotate(Math.atan2(facing.y, facing.x));
  p.noStroke();
  p.triangle(-s * 0.2, 0, -s * 0.6, s * 0.2, -s * 0.6, -s * 0.2);
  p.ellipse(0, 0, s * 0.8, s * 0.42);
  p.fill('#06202f');
  p.circle(s * 0.24, -s * 0.04, s * 0.08);
  p.pop();
}

show({
  width: 640,
  height: 400,
  update(): void {
    time++;
    rock.place = new Vector(320 + 160 * Math.sin(time / 100), 200);
    a.lamp.brightness = 0.5 + 0.5 * Math.sin(time / 15);
    b.lamp.brightness = 0.5 - 0.5 * Math.sin(time / 15);
  },
  draw(p: Pen): void {
    p.noStroke();
    p.fill('#6f93a8');
    p.circle(rock.place.x, rock.place.y, 70);
    drawAngler(p, pair.first, time / 70);
    drawAngler(p, pair.second, time / 70 + Math.PI);
  },
});
