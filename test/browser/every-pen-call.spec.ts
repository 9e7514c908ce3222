import { expect, openExercise, test } from './student.ts';

// The painter lets p5 fail in silence, and the build cuts parts out of p5. So each kind of shape must leave its mark.
const SHAPES = [
  'point(20, 20)',
  'line(0, 0, 40, 40)',
  'circle(20, 20, 30)',
  'ellipse(20, 20, 30, 20)',
  'arc(20, 20, 30, 30, 0, 4, p.PIE)',
  'rect(0, 0, 30, 20, 4)',
  'square(0, 0, 30)',
  'triangle(0, 0, 40, 0, 20, 30)',
  'quad(0, 0, 40, 0, 30, 30, 5, 30)',
  'bezier(0, 0, 40, 0, 0, 40, 40, 40)',
  'beginShape(); p.vertex(0, 0); p.vertex(40, 0); p.vertex(9, 40); p.endShape(p.CLOSE)',
  'beginShape(); p.splineVertex(0, 0); p.splineVertex(40, 9); p.splineVertex(9, 40); p.endShape()',
  'text("fish", 0, 20)',
];

test('every kind of shape is painted, and so is a background', async ({ page }) => {
  const calls = SHAPES.map((shape, index) => `p.push(); p.translate(${60 * index + 10}, 10); p.${shape}; p.pop();`);
  const desk = await openExercise(page, 'cohesion');
  await desk.tab('main.ts').click();
  await desk.run(`import { show } from 'schooling';
show({ width: ${60 * SHAPES.length}, height: 500, draw(p) {
  p.background(0, 0, 255); p.fill('red'); p.stroke(255, 0, 0); p.strokeWeight(6);
  ${calls.join('\n')}
} });`);
  const marks = () =>
    desk.root.locator('canvas').evaluate((canvas, count) => {
      const { data, width, height } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
      const marked = new Set();
      for (let at = 0; at < width * height; at++) {
        if (data[4 * at] > 200 && data[4 * at + 1] < 50) marked.add(Math.floor(((at % width) * count) / width));
        if (data[4 * at + 2] === 255 && data[4 * at] === 0) marked.add('background');
      }
      return marked.size;
    }, SHAPES.length);
  await expect.poll(marks).toBe(SHAPES.length + 1);
});
