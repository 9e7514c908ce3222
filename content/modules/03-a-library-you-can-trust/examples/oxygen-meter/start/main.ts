import { showMeter } from './tank';

export class OxygenMeter {
  private percent: number = 100;

  use(amount: number): void {
    const used = Math.min(amount, this.percent);
    this.percent = this.percent - used;
  }

  level(): number {
    return this.percent;
  }
}

const meter = new OxygenMeter();
meter.use(70);
meter.percent = meter.percent - 70;
showMeter(meter.level());
