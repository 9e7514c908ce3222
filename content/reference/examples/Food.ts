import { Aquarium, Food, random, show, Vector } from 'schooling';

const aquarium = new Aquarium({ width: 400, height: 250 });
for (let i = 0; i < 30; i++) {
  aquarium.add(new Food(new Vector(random(400), random(-100, 50))));
}
show(aquarium);
