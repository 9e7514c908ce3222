import { click, Fish, isKeyDown, noise, Vector } from 'schooling';

export class MyPike extends Fish {
  steer(): Vector {
    let way = Vector.zero;
    if (isKeyDown('ArrowLeft')) way = way.plus(new Vector(-1, 0));
    // Add the other three keys, and then the wandering.
    return way.withLength(0.3);
  }

  swim(): void {
    super.swim();
    // After a click, jump to that place.
  }
}
