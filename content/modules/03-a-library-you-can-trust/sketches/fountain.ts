import { type Pen, pointer, random, show, Vector } from 'schooling';

class Dot {
  position: Vector = new Vector(random(720), random(280));
  velocity: Vector = Vector.zero;
  maxSpeed: number = random(2.5, 5.5);

  update(target: Vector): void {
    const pull = target.minus(this.position).withLength(0.12);
    this.velocity = this.velocity.plus(pull).limited(this.maxSpeed);
    this.position = this.position.plus(this.velocity);
  }

  draw(p: Pen): void {
    const tail = this.position.minus(this.velocity.times(3));
    p.stroke(this.maxSpeed > 4 ? '#c3f06c' : '#63ebcb');
    p.line(this.position.x, this.position.y, tail.x, tail.y);
  }
}

const dots = Array.from({ length: 150 }, () => new Dot());
let steps = 0;

show({
  width: 720,
  height: 280,
  update(): void {
    steps++;
    const wandering = new Vector(
      360 + 220 * Math.sin(steps / 90),
      140 + 50 * Math.sin(steps / 37),
    );
    for (const dot of dots)
      dot.update(pointer()?.position ?? wandering);
  },
  draw(p: Pen): void {
    p.strokeWeight(3);
    for (const dot of dots) dot.draw(p);
  },
});
