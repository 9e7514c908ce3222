import { showFleet } from './tank';

export class Harbour {}

export class Flag {
  colour: string = 'white';
}

export class Boat {
  flag: Flag; // @composition
  home: Harbour;

  constructor(home: Harbour) {
    this.flag = new Flag();
    this.home = home;
  }
}

export class Fleet {
  first: Boat; // @aggregation
  second: Boat; // @aggregation

  constructor(first: Boat, second: Boat) {
    this.first = first;
    this.second = second;
  }
}

const harbour = new Harbour();
const a = new Boat(harbour);
const b = new Boat(harbour);
showFleet(new Fleet(a, b));
