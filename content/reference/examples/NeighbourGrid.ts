import { Aquarium, Flock, NeighbourGrid, Vector } from 'schooling';

const herring = new Aquarium().add(new Flock({ count: 1000 }));
const grid = new NeighbourGrid(herring.fish, 50);
console.log(grid.near(new Vector(400, 250), 50).length);
