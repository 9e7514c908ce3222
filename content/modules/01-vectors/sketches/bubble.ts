export class Bubble {
  size: number;

  constructor(size: number) {
    this.size = size;
  }

  grow(amount: number): void {
    this.size = this.size + amount;
  }
}

// #region use
const a = new Bubble(20);
const b = new Bubble(50);
a.grow(10);
console.log(a.size); // 30
console.log(b.size); // still 50
// #endregion
