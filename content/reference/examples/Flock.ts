import { Aquarium, Flock, show } from 'schooling';

const aquarium = new Aquarium();
aquarium.add(new Flock({ count: 80 }));
aquarium.add(new Flock({ count: 20, colour: 'gold', size: 30 }));
aquarium.add(new Flock({ count: 1, role: 'hunter', sight: 200 }));
show(aquarium);
