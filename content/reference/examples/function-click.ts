import { click, Pen, show, Vector } from 'schooling';

class Bubbles {
  places: Vector[] = [new Vector(400, 250)];

  update(): void {
    const place = click();
    if (place !== undefined) this.places.push(place);
  }

  draw(p: Pen): void {
    for (const place of this.places) p.circle(place.x, place.y, 30);
  }
}

show(new Bubbles());
