export class FoodJar {
  private flakes: number;

  constructor(flakes: number) {
    this.flakes = flakes;
  }

  // Takes flakes out, and returns how many it gave.
  take(wanted: number): number {
    const before = this.flakes;
    this.flakes -= wanted;
    if (this.flakes < 0) this.flakes = 0;
    return before - this.flakes;
  }

  left(): number {
    return this.flakes;
  }
}
