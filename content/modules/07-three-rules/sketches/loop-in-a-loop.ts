import {
  Aquarium,
  Fish,
  Flock,
  type Pen,
  show,
  slider,
  Vector,
} from 'schooling';

const SIGHT = 110;
const STEPS_A_LOOK = 12;

function neighboursOf(fish: Fish, school: Fish[]): Fish[] {
  const neighbours = [];
  for (const other of school) {
    if (other !== fish && fish.canSee(other)) {
      neighbours.push(other);
    }
  }
  return neighbours;
}

const count = slider('Fish', 3, 20, 8);
const aquarium = new Aquarium({ width: 720, height: 260 });
const school = aquarium.add(
  new Flock({ count, size: 30, sight: SIGHT, sightAngle: 360 }),
).fish;
for (const [index, fish] of school.entries()) {
  fish.position = new Vector(
    110 + (500 * index) / (count - 1),
    70 + fish.position.y / 2,
  );
}

let steps = 0;
show({
  width: aquarium.width,
  height: aquarium.height,
  update(): void {
    steps++;
  },
  draw(p: Pen): void {
    const looks =
      Math.floor(steps / STEPS_A_LOOK) % (count * (count - 1));
    const fish = school[Math.floor(looks / (count - 1))] as Fish;
    const others = school
      .filter((other) => other !== fish)
      .slice(0, (looks % (count - 1)) + 1);
    const neighbours = neighboursOf(fish, school);
    p.noStroke();
    p.fill(169, 198, 214, 25);
    p.circle(fish.position.x, fish.position.y, 2 * SIGHT);
    for (const other of others) {
      const isNeighbour = neighbours.includes(other);
      if (!isNeighbour && other !== others.at(-1)) continue;
      p.stroke(isNeighbour ? '#ffe58a' : '#6f93a8');
      p.strokeWeight(isNeighbour ? 2.5 : 1);
      p.line(
        fish.position.x,
        fish.position.y,
        other.position.x,
        other.position.y,
      );
    }
    for (const one of school) {
      one.flock.colour = one === fish ? '#ffe58a' : '#cfe6f0';
      one.draw(p);
    }
    p.noStroke();
    p.fill('#e8f4f8');
    p.textSize(16);
    p.text(`${looks + 1} / ${count * (count - 1)}`, 16, 28);
  },
});
