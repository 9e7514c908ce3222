import { show, Vector } from 'schooling';
import { Aquarium } from './aquarium';
import { Food } from './food';

const aquarium = new Aquarium();
aquarium.food.push(new Food(new Vector(400, 200)));
show(aquarium);
