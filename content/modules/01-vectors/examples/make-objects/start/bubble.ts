export class Bubble {
  size: number;

  constructor(size: number) {
    this.size = size;
  }

  grow(amount: number): void {
    this.size = this.size + amount;
  }
}
