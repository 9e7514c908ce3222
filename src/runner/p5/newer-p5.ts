import { override, type P5, type P5Instance } from './p5-types.ts';

/** Adds the everyday calls of p5 2 that p5 1 lacks. */
export function addNewerCalls(p5: P5, isKeyDown: (key: string) => boolean): void {
  let spline: [number, number][] = [];
  let bezier: unknown[] = [];
  Object.assign(p5.prototype, {
    splineVertex: (x: number, y: number) => void spline.push([x, y]),
    spline(this: P5Instance, ...numbers: number[]): void {
      this.beginShape();
      spline = [0, 2, 4, 6].map((at) => [numbers[at] ?? 0, numbers[at + 1] ?? 0]);
      this.endShape();
    },
  });
  override<P5Instance>(p5.prototype, 'endShape', (self, original, values) => {
    // A spline goes through its first and last point, where a curve only aims at them.
    const isClosed = values[0] === 'close';
    const [before, after] = isClosed ? [spline.slice(-1), spline.slice(0, 2)] : [spline.slice(0, 1), spline.slice(-1)];
    const points = [...before, ...spline, ...after];
    [spline, bezier] = [[], []];
    for (const point of points) self.curveVertex(...point);
    return original(...(points.length > 0 ? [] : values));
  });
  override<P5Instance>(p5.prototype, 'bezierVertex', (self, original, values) => {
    if (values.length > 2) return original(...values);
    bezier.push(...values);
    return bezier.length === 6 ? original(...bezier.splice(0)) : self;
  });
  override(p5.prototype, 'keyIsDown', (_self, original, [key]) =>
    typeof key === 'string' && !/^\d\d+$/.test(key)
      ? isKeyDown(key.replace(/^(?:Key|Digit)(?=.$)/, ''))
      : original(key),
  );
}
