export class FoodJar {
  flakes: number;

  constructor(flakes: number) {
    this.flakes = flakes;
  }

  // Takes flakes out, and returns how many it gave.
  take(wanted: number): number {
    this.flakes = this.flakes - wanted;
    return wanted;
  }

  left(): number {
    return this.flakes;
  }
}
