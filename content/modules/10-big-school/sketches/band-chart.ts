import type { Pen } from 'schooling';

const WIDTH = 370;
const HEIGHT = 78;
const MOST_READINGS = 185;

/** A mean over time, in a band one deviation to each side. */
export class BandChart {
  private readings: { mean: number; deviation: number }[] = [];
  private label: string;
  private top: number;
  private colour: string;

  constructor(label: string, top: number, colour: string) {
    this.label = label;
    this.top = top;
    this.colour = colour;
  }

  add(mean: number, deviation: number): void {
    this.readings.push({ mean, deviation });
    if (this.readings.length > MOST_READINGS) this.readings.shift();
  }

  draw(p: Pen, left: number, top: number): void {
    const last = this.readings.at(-1);
    if (!last) return;
    const digits = this.top < 10 ? 2 : 0;
    p.push();
    p.translate(left, top);
    p.noStroke();
    p.fill(this.colour);
    p.textSize(23);
    p.text(
      `${this.label} ${last.mean.toFixed(digits)} ± ${last.deviation.toFixed(digits)}`,
      0,
      -8,
    );
    p.fill('#ffffff10');
    p.rect(0, 0, WIDTH, HEIGHT, 4);
    p.fill(`${this.colour}50`);
    this.trace(p, [...this.edge(1), ...this.edge(-1).reverse()]);
    p.noFill();
    p.stroke(this.colour);
    p.strokeWeight(2);
    this.trace(p, this.edge(0));
    p.pop();
  }

  private edge(side: number): { x: number; y: number }[] {
    return this.readings.map(({ mean, deviation }, index) => {
      const share = (mean + side * deviation) / this.top;
      return {
        x: (index * WIDTH) / MOST_READINGS,
        y: HEIGHT * (1 - Math.max(0, Math.min(1, share))),
      };
    });
  }

  private trace(p: Pen, points: { x: number; y: number }[]): void {
    p.beginShape();
    for (const { x, y } of points) p.vertex(x, y);
    p.endShape();
  }
}
