// This file draws a fleet. You only need to use it.
import { Pen, show } from 'schooling';

type Flagged = { flag: { colour: string } };

export function showFleet(fleet: {
  first: Flagged;
  second: Flagged;
}): void {
  show({
    width: 640,
    height: 400,
    draw(p: Pen): void {
      p.noStroke();
      for (const [place, boat] of [
        fleet.first,
        fleet.second,
      ].entries()) {
        const x = 180 + place * 280;
        p.fill('#b98a56');
        p.quad(
          x - 100,
          250,
          x + 100,
          250,
          x + 65,
          300,
          x - 65,
          300,
        );
        p.rect(x - 4, 100, 8, 150);
        p.fill(boat.flag.colour);
        p.triangle(x + 4, 100, x + 4, 170, x + 100, 135);
      }
    },
  });
}
