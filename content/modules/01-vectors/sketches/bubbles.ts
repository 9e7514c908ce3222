export class Bubble {
  size: number;

  constructor(size: number) {
    this.size = size;
  }

  joinedWith(other: Bubble): Bubble {
    return new Bubble(this.size + other.size);
  }
}

console.log(new Bubble(20).joinedWith(new Bubble(50)).size);
