export class FoodJar {
  #flakes: number;

  constructor(flakes: number) {
    this.#flakes = flakes;
  }

  // Takes flakes out, and returns how many it gave.
  take(wanted: number): number {
    const given = Math.min(wanted, this.#flakes);
    this.#flakes = this.#flakes - given;
    return given;
  }

  left(): number {
    return this.#flakes;
  }
}
