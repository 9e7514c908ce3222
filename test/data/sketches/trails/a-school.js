var steps;

class School extends Group {
  run() {
    for (const boid of this.members) {
      boid.move(this.members);
      boid.show();
    }
  }
}
