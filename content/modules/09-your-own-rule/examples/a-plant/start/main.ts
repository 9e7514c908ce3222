import { Pen, show } from 'schooling';

class Leaf {
  plant: Plant;

  constructor(plant: Plant) {
    this.plant = plant;
  }

  draw(p: Pen, y: number): void {
    p.fill('white');
    p.ellipse(this.plant.x, y, 120, 30);
  }
}

class Plant {
  leaves: Leaf[] = []; // @composition
  x: number;
  colour: string;

  constructor(x: number, colour: string) {
    this.x = x;
    this.colour = colour;
    for (let i = 0; i < 6; i++) this.leaves.push(new Leaf(this));
  }

  draw(p: Pen): void {
    let y = 460;
    for (const leaf of this.leaves) {
      leaf.draw(p, y);
      y = y - 45;
    }
  }
}

show(new Plant(250, 'seagreen'), new Plant(550, 'tomato'));
