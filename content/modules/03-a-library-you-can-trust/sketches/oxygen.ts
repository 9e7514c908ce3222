export class OxygenMeter {
  private percent: number = 100;

  use(amount: number): void {
    this.percent = this.percent - amount;
    if (this.percent < 0) this.percent = 0;
  }

  level(): number {
    return this.percent;
  }
}

export class Vector {
  // #region readonly
  readonly x: number;
  readonly y: number;
  // #endregion

  constructor(x: number, y: number) {
    this.x = x;
    this.y = y;
  }
}
