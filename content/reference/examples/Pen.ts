import { Pen, show } from 'schooling';

class Portrait {
  draw(p: Pen): void {
    p.push();
    p.translate(400, 250);
    p.rotate(-0.2);
    p.noStroke();
    p.fill('tomato');
    p.triangle(-80, 0, -170, 60, -170, -60);
    p.ellipse(0, 0, 240, 130);
    p.fill(255, 255, 255, 200);
    p.rect(-10, -60, 24, 120, 12);
    p.fill('black');
    p.circle(70, -15, 18);
    p.pop();
  }
}

show(new Portrait());
