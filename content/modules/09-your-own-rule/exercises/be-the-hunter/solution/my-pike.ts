import { click, Fish, isKeyDown, noise, Vector } from 'schooling';

export class MyPike extends Fish {
  steer(): Vector {
    let way = Vector.zero;
    if (isKeyDown('ArrowLeft')) way = way.plus(new Vector(-1, 0));
    if (isKeyDown('ArrowRight')) way = way.plus(new Vector(1, 0));
    if (isKeyDown('ArrowUp')) way = way.plus(new Vector(0, -1));
    if (isKeyDown('ArrowDown')) way = way.plus(new Vector(0, 1));
    if (way.length() === 0) {
      const angle = 12 * noise(this.aquarium.steps / 100);
      return Vector.fromAngle(angle, 0.1);
    }
    return way.withLength(0.3);
  }

  swim(): void {
    super.swim();
    const place = click();
    if (place !== undefined) this.position = place;
  }
}
