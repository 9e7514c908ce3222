import { show, Vector } from 'schooling';
import { HunterFish, PreyFish } from './fish';

const prey = new PreyFish(
  new Vector(200, 300),
  new Vector(1, -0.7),
  'skyblue',
);
const hunter = new HunterFish(
  new Vector(600, 200),
  new Vector(-1, 1),
  'tomato',
);
prey.dart();
hunter.grow();
show(prey, hunter);
