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

export class Angler {
  lamp: Lamp; // @composition
  home: Rock;

  constructor(home: Rock) {
    this.lamp = new Lamp();
    this.home = home;
  }
}

export class Pair {
  first: Angler; // @aggregation
  second: Angler; // @aggregation

  constructor(first: Angler, second: Angler) {
    this.first = first;
    this.second = second;
  }
}
