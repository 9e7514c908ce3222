import { Vector } from 'schooling';

export class Lamp {
  brightness: number = 0;
}

export class Rock {
  place: Vector;

  constructor(place: Vector) {
    this.place = place;
  }
}

const theLamp = new Lamp();

export class Angler {
  lamp: Lamp; // @composition
  home: Rock;

  constructor(home: Rock) {
    this.lamp = theLamp;
    this.home = new Rock(home.place);
  }
}

export class Pair {
  first: Angler; // @aggregation
  second: Angler; // @aggregation

  constructor(first: Angler, second: Angler) {
    this.first = new Angler(first.home);
    this.second = new Angler(second.home);
  }
}
