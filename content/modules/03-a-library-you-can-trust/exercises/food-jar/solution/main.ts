import { FoodJar } from './food-jar';
import { showDay } from './shelf';

export const jar = new FoodJar(10);

for (let day = 1; day <= 4; day++) {
  showDay(jar.take(4), jar.left());
}

console.log('Left in the jar:', jar.left());
