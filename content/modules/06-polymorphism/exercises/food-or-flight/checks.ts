import type { Check } from 'schooling/checks';
import { steeringChecks } from '../prey-flees/steering.ts';

export const checks: Check[] = steeringChecks('prey', {
  food: { cast: { food: [[50, 50]] }, way: [1, 1], otherwise: 'ignores-food' },
  hunter: { cast: { hunters: [[70, 0]] }, way: [-1, 0], otherwise: 'ignores-hunter' },
  danger: {
    cast: { hunters: [[40, 0]], food: [[0, 90]] },
    way: [-1, 0],
    otherwise: 'greedy',
    known: {
      greedy: [[0, 1]],
      dithers: [
        [-1, 1],
        [-4, 9],
      ],
    },
  },
  risk: {
    cast: { hunters: [[100, 0]], food: [[0, 30]] },
    way: [0, 1],
    otherwise: 'timid',
    known: { timid: [[-1, 0]], dithers: [[-1, 1]] },
  },
  calm: { cast: {}, otherwise: 'steers-when-alone' },
});
