import { Aquarium, type Pen, random } from 'schooling';

export const FLOOR = 470;
const HEIGHT = 510;

/** Sand, weed and bubbles. They lean with the current, and do nothing else. */
export class Scenery {
  readonly width: number;
  readonly height: number = HEIGHT;
  private readonly aquarium: Aquarium;
  private readonly weeds = [
    40, 62, 88, 118, 300, 322, 690, 860, 884, 912, 950,
  ].map((x) => ({ x, tall: random(70, 210), beat: random(6) }));
  private readonly bubbles = Array.from({ length: 9 }, () => ({
    start: random(FLOOR),
    size: random(3, 8),
  }));

  constructor(aquarium: Aquarium) {
    this.aquarium = aquarium;
    this.width = aquarium.width;
  }

  draw(p: Pen): void {
    const { steps, current } = this.aquarium;
    p.push();
    p.noStroke();
    p.fill(30, 112, 110, 170);
    for (const { x, tall, beat } of this.weeds) {
      const lean = current.x * tall * 0.7;
      const sway = Math.sin(steps / 50 + beat) * 14;
      p.beginShape();
      p.vertex(x - 6, HEIGHT);
      p.bezierVertex(x - 16 - sway, FLOOR - tall * 0.4);
      p.bezierVertex(x + sway + lean / 2, FLOOR - tall * 0.6);
      p.bezierVertex(x + lean + sway, FLOOR - tall);
      p.bezierVertex(x + 16 + sway + lean / 2, FLOOR - tall * 0.6);
      p.bezierVertex(x + 4 - sway, FLOOR - tall * 0.4);
      p.bezierVertex(x + 6, HEIGHT);
      p.endShape();
    }
    p.fill('#17394f');
    p.ellipse(560, FLOOR + 10, 150, 96);
    p.fill('#1d465f');
    p.ellipse(635, FLOOR + 10, 90, 56);
    p.noFill();
    p.stroke(200, 230, 245, 90);
    for (const { start, size } of this.bubbles) {
      const risen = (start + steps * (0.5 + size / 10)) % FLOOR;
      p.circle(
        570 + current.x * risen * 0.5 + Math.sin(risen / 18 + size) * 5,
        FLOOR - 30 - risen,
        size,
      );
    }
    p.pop();
  }

  drawFront(p: Pen): void {
    p.push();
    p.noStroke();
    p.fill('#31485a');
    p.beginShape();
    p.vertex(0, HEIGHT);
    for (let x = 0; x <= this.width; x += 25)
      p.vertex(x, FLOOR + 5 + 3 * Math.sin(x / 60));
    p.vertex(this.width, HEIGHT);
    p.endShape(p.CLOSE);
    p.pop();
  }
}
