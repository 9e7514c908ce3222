import { FoodJar } from './food-jar';

export const jar = new FoodJar(10);

for (let day = 1; day <= 4; day++) {
  console.log('Day', day, 'the fish get', jar.take(4));
}

console.log('Left in the jar:', jar.left());
