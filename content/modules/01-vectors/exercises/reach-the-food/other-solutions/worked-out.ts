import { swim } from './tank';

// Where the fish starts.
const x = 100;
const y = 300;

// Its velocity: how far it moves on each step.
const velocityX = (500 - x) / 100;
const velocityY = (100 - y) / 100;

swim(x, y, velocityX, velocityY);
