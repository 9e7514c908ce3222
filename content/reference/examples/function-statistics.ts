import { Aquarium, Flock, show, statistics } from 'schooling';

const aquarium = new Aquarium();
aquarium.add(new Flock());
console.log(statistics(aquarium));
for (let step = 0; step < 300; step++) aquarium.update();
console.log(statistics(aquarium));
show(aquarium);
