import { Aquarium, Fish, Flock, show, Vector } from 'schooling';

const PREY = 26;
const aquarium = new Aquarium({
  width: 720,
  height: 320,
  margin: 60,
  edgeTurn: 0.25,
});
const alone = {
  separation: 0,
  alignment: 0,
  cohesion: 0,
  separationRadius: 0,
  sightAngle: 360,
};
const prey = aquarium.add(
  new Flock({
    ...alone,
    count: PREY,
    sight: 80,
    flee: 0.004,
    minSpeed: 1.2,
    maxSpeed: 2.8,
    maxTurn: 9,
  }),
);

class Hunter extends Fish {
  chase(seen: Fish[]): Vector {
    const offsets = seen.map(({ position }) =>
      position.minus(this.position),
    );
    return (
      offsets
        .sort((a, b) => a.length() - b.length())[0]
        ?.withLength(0.15) ?? Vector.zero
    );
  }
}

aquarium.add(
  new Flock({
    ...alone,
    species: Hunter,
    role: 'hunter',
    count: 1,
    sight: 200,
    maxSpeed: 3.2,
    maxTurn: 4,
    catchRadius: 14,
  }),
);
show(aquarium, {
  update(): void {
    if (prey.fish.length < PREY && Math.random() < 0.02)
      prey.add(new Fish(new Vector(-20, 160), new Vector(2, 0)));
  },
});
