import { Vector } from 'schooling';
import { Fish } from './fish';

export class HunterFish extends Fish {
  // The attribute, the constructor and grow go here.
}
