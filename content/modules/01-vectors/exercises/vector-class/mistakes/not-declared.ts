export class Vector {
  constructor(x: number, y: number) {
    this.x = x;
    this.y = y;
  }
}
