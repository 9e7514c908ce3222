// This file draws two boxes, each in its bubble.
import { Pen, show } from 'schooling';
import { Box } from './box';

function drawBox(p: Pen, box: Box, x: number): void {
  p.noStroke();
  p.fill('#b98a56');
  p.rectMode(p.CENTER);
  p.rect(x, 180, box.width, box.height, 4);
  p.stroke('#cfe6f0');
  p.fill('#cfe6f030');
  p.circle(x, 180, box.bubbleSize());
  p.noStroke();
  p.fill('#e8f4f8');
  p.textSize(24);
  p.textAlign(p.CENTER);
  p.text(`diagonal: ${box.diagonal()}`, x, 360);
}

show({
  width: 640,
  height: 400,
  draw(p: Pen): void {
    drawBox(p, new Box(120, 160), 170);
    drawBox(p, new Box(240, 100), 450);
  },
});
