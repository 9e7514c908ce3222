// This file draws four fish around a centre, each with its vote.
import { Fish, Pen, show, Vector } from 'schooling';
import { vote } from './vote';

const centre = new Vector(320, 200);
const school = [Math.PI / 2, -Math.PI / 2, 0, Math.PI].map(
  (turn, i) => {
    const outwards = Vector.fromAngle(0.5 + (i * Math.PI) / 2);
    return new Fish(
      centre.plus(outwards.times(140)),
      outwards.rotated(turn),
      60,
    );
  },
);

show({
  width: 640,
  height: 400,
  draw(p: Pen): void {
    for (const fish of school) {
      const { x, y } = fish.position;
      p.stroke('#6f93a8');
      p.line(centre.x, centre.y, x, y);
      fish.draw(p);
      p.noStroke();
      p.fill('#ffe58a');
      p.textSize(28);
      p.text(
        Math.round(vote(fish, centre) * 100) / 100 + 0,
        x + 40,
        y + 10,
      );
    }
  },
});
