export class Box {
  width: number;
  height: number;

  constructor(width: number, height: number) {
    this.width = width;
    this.height = height;
  }

  // From one corner to the opposite one.
  diagonal(): number {
    const w = this.width;
    const h = this.height;
    return Math.sqrt(w * w + h * h);
  }

  // How wide a bubble must be to hold the box.
  bubbleSize(): number {
    return this.width;
  }
}
