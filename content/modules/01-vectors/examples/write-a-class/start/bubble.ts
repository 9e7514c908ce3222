export class Bubble {
  size: number;

  constructor(size: number, colour: string) {
    this.size = size;
  }
}
