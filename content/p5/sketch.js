let fish;

function setup() {
  createCanvas(800, 500);
  fish = new Fish(createVector(100, 100));
}

function draw() {
  background('#0f4a68');
  fish.update();
  fish.draw();
}

class Fish {
  constructor(position) {
    this.position = position;
    this.velocity = createVector(3, 0);
  }

  seek(target) {
    const way = p5.Vector.sub(target, this.position);
    return way.setMag(0.05);
  }

  update() {
    const middle = createVector(400, 250);
    this.velocity.add(this.seek(middle));
    this.velocity.limit(4);
    this.position.add(this.velocity);
  }

  draw() {
    push();
    translate(this.position.x, this.position.y);
    rotate(this.velocity.heading());
    noStroke();
    fill('orange');
    ellipse(0, 0, 50, 24);
    triangle(-18, 0, -38, 12, -38, -12);
    pop();
  }
}
