export class Vector {
  // The two attributes go here.

  constructor(x: number, y: number) {
    // Store x and y here.
  }

  // Later, methods go here: inside the class, above its last }.
}
