function Boid(x, y) {
  this.pos = createVector(x, y);
  this.vel = p5.Vector.fromAngle(random(TWO_PI)).mult(2);
  this.acc = createVector();

  this.show = function () {
    push();
    translate(this.pos.x, this.pos.y);
    rotate(this.vel.heading());
    noStroke();
    fill(255, 200, 80);
    triangle(8, 0, -5, 4, -5, -4);
    pop();
  };
}

Boid.prototype.cohesion = function (others) {
  var centre = createVector();
  for (n in others) centre.add(others[n].pos);
  return p5.Vector.sub(centre.div(others.length), this.pos).limit(0.1 * pull.value());
};

Boid.prototype.move = function (others) {
  this.acc.add(this.cohesion(others));
  this.vel.add(this.acc).limit(3);
  this.pos.add(this.vel);
  this.pos.x = constrain(this.pos.x, wall, width - wall);
  this.acc.mult(0);
};
