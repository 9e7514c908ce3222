import { Aquarium, Flock, show, slider } from 'schooling';
import { WatchfulFish } from './watchful-fish';

const aquarium = new Aquarium({ width: 640, height: 400, margin: 70 });
const herring = aquarium.add(
  new Flock({ species: WatchfulFish, count: 60 }),
);

slider('Protected zone', 0, 50, 16, (value) => {
  herring.separationRadius = value;
});
slider('Sight', 0, 200, 90, (value) => {
  herring.sight = value;
});
slider('Sight angle', 0, 360, 270, (value) => {
  herring.sightAngle = value;
});
show(aquarium);
