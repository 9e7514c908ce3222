// This file runs the tank. The fish follows your pointer.
import { Pen, show } from 'schooling';
import { fish, hand, showScene } from './board';
import { Vector } from './vector';

const SURFACE = 170;

function drawAir(p: Pen): void {
  p.noStroke();
  p.fill('#a9d8ea');
  p.rect(0, 0, 640, SURFACE - 12);
}

function picture(): void {
  const place = new Vector(hand.x, hand.y).underWater(SURFACE);
  fish(place, { x: 1, y: 0 }, 'tomato');
}

show({ draw: drawAir });
showScene(picture);
