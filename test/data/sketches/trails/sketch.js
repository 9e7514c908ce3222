// Several files, constructor functions, loose variables, and a canvas that is never wiped.
var school = new School();
var steps = 70;

function preload() {
  wall = 20;
}

function setup() {
  createCanvas(windowWidth / 2, 320);
  frameRate(60);
  randomSeed(7);
  background(10, 40, 70);
  pull = createSlider(0, 1, 0.5, 0.1);
  for (i = 0; i < 12; i++) school.members.push(new Boid(random(width), random(height)));
}

function draw() {
  background(10, 40, 70, 12);
  school.run();
  if (frameCount >= steps) noLoop();
}
