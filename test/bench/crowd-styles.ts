const COHESION = `cohesion(neighbours: Fish[]): Vector {
    if (neighbours.length === 0) return Vector.zero;
    let sum = Vector.zero;
    for (const other of neighbours) sum = sum.plus(other.position);
    return sum.dividedBy(neighbours.length).minus(this.position).times(0.0005);
  }`;

/** 3,000 fish of a class with these members, in so much water that each starts with about 20 in range. */
const crowdOf = (members) => `import { Aquarium, Fish, Flock, type Pen, show, slider, Vector } from 'schooling';

class Herring extends Fish {
  ${members}
}

const aquarium = new Aquarium({ width: 1372, height: 858, edges: 'wrap' });
aquarium.add(new Flock({ species: Herring, count: 3000, sight: 50, size: 12 }));
show(aquarium);
`;

export const CROWD = crowdOf(COHESION);

/** The same school, written in ways that the sandbox has to treat differently. */
export const CROWD_STYLES = {
  'A #private method': crowdOf(`${COHESION.replace('cohesion', '#gather')}
    cohesion(neighbours: Fish[]): Vector { return this.#gather(neighbours); }`),
  'A rule as an arrow function': crowdOf(COHESION.replace(/\(.*\): Vector/, ' = $& =>')),
  'A helper for each neighbour': crowdOf(`towards(other: Fish): Vector { return other.position.minus(this.position); }
    cohesion(neighbours: Fish[]): Vector {
      const arrows = neighbours.map((other) => this.towards(other));
      return arrows.reduce((sum, arrow) => sum.plus(arrow), Vector.zero).times(0.00003);
    }`),
  'Sums of x and y, and a slider': crowdOf(`cohesion(neighbours: Fish[]): Vector {
      let x = 0, y = 0;
      for (let i = 0; i < neighbours.length; i++) {
        x += neighbours[i].position.x - this.position.x;
        y = y + neighbours[i].position.y - this.position.y;
      }
      return new Vector(x, y).times(slider('Pull', 0, 0.001, 0.00003));
    }`),
  'Its own canSee': crowdOf(
    'canSee(other: Fish): boolean { return other.size <= this.size && this.position.distanceTo(other.position) < 45; }',
  ),
  'Many attributes': crowdOf(`name = 'Fish ' + Math.floor(Math.random() * 1e6);
    isHungry = Math.random() < 0.5;
    #energy = 100;
    mood = { fear: 0 };
    friend: Fish | undefined;
    update(neighbours: Fish[]): void { this.friend = neighbours[0]; this.#energy -= 0.01; super.update(neighbours); }`),
  'Its own drawing, in its own colour': crowdOf(`draw(p: Pen): void {
      p.push();
      p.translate(this.position.x, this.position.y);
      p.rotate(this.velocity.heading());
      p.noStroke();
      p.fill(70 * this.velocity.length(), 160, 220);
      p.ellipse(0, 0, 12, 5);
      p.triangle(-5, 0, -9, 3, -9, -3);
      p.pop();
    }`),
  Trails: `${CROWD.replace('slider,', 'trails,')}trails(0.8);`,
  'A colour written as text': crowdOf(`draw(p: Pen): void {
      p.stroke(\`hsl(\${180 + 57 * this.velocity.heading()}, 80%, 60%)\`);
      p.line(this.position.x, this.position.y, this.position.x - 3 * this.velocity.x, this.position.y - 3 * this.velocity.y);
    }`),
};
