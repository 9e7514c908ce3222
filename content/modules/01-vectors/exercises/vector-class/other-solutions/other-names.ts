export class Vector {
  x: number;
  y: number;

  constructor(right: number, down: number) {
    this.y = down;
    this.x = right;
  }
}
