import { Aquarium, Flock, Obstacle, show, Vector } from 'schooling';

const aquarium = new Aquarium();
aquarium.add(new Flock());
aquarium.add(new Obstacle(new Vector(400, 250), 70));
show(aquarium);
