import { swim } from './tank';

// Where the fish starts.
const x = 100;
const y = 300;

// Its velocity: how far it moves on each step.
const velocityX = 4;
const velocityY = -2;

swim(x, y, velocityX, velocityY);
