export class Vector {
  // The two attributes go here.

  constructor(x: number, y: number) {
    // Store x and y here.
  }
}
