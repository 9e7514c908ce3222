import { swim } from './tank';

// Where the fish starts.
const x = 100;
const y = 100;

// Its velocity: how far it moves on each step.
const velocityX = 3;
const velocityY = 0;

swim(x, y, velocityX, velocityY);
