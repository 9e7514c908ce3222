import type { Role } from './parameters.ts';
import type { Pen } from './pen.ts';

/** Draws a fish at (0, 0) with its nose to the right. A hunter is slimmer, with long swept fins. */
export function drawFish(p: Pen, size: number, colour: string, role: Role, tailBeat: number): void {
  const sway = Math.sin(tailBeat) * 0.06;
  const flick = Math.sin(tailBeat - 1) * 0.13;
  const girth = role === 'hunter' ? 0.17 : 0.22;
  p.scale(size);
  p.noStroke();
  p.fill(colour);
  if (role === 'hunter') p.quad(0.26, 0, -0.06, 0.32, 0.06, 0, -0.06, -0.32);
  p.quad(-0.22, sway, -0.54, flick + 0.16, -0.44, flick * 0.8, -0.54, flick - 0.16);
  p.beginShape();
  p.vertex(0.5, 0);
  p.bezierVertex(0.36, girth);
  p.bezierVertex(0, girth);
  p.bezierVertex(-0.36, sway);
  p.bezierVertex(0, -girth);
  p.bezierVertex(0.36, -girth);
  p.bezierVertex(0.5, 0);
  p.endShape();
  p.fill('#06243a');
  p.circle(0.32, -0.03, 0.07);
}
