export class Tail {}

export class Fish {
  tail: Tail = new Tail(); // @composition
  friend: Diver | undefined;
}

export class Aquarium {
  fish: Fish[] = []; // @aggregation
}

export class Diver {}
