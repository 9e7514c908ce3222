import { degrees, Vector } from 'schooling';

const fish = new Vector(100, 100);
const food = new Vector(130, 140);
const toFood = food.minus(fish);

console.log('the arrow to the food', toFood);
console.log('its length', toFood.length());
console.log('its heading', degrees(toFood.heading()));
console.log('at speed 2', toFood.withLength(2));
