import { light } from './tank';

const column = 4;
const row = 2;

for (let c = column - 1; c <= column + 1; c++) {
  light(c, row);
}
