// p5's everyday shapes, modes, colours and text, in global mode.
function setup() {
  createCanvas(600, 400);
  noLoop();
}

function draw() {
  background(230, 240, 250);
  ellipse(40, 40, 50, 30);
  ellipseMode(CORNER);
  ellipse(80, 20, 40);
  rectMode(RADIUS);
  fill('tomato');
  rect(170, 40, 25, 15, 2, 6, 10, 0);
  rectMode(CORNERS);
  fill(0, 120, 200, 100);
  rect(160, 30, 240, 70);
  strokeWeight(6);
  strokeCap(SQUARE);
  line(260, 20, 300, 60);
  strokeJoin(BEVEL);
  triangle(320, 60, 340, 15, 370, 60);
  point(400, 40);
  strokeWeight(1);
  quad(420, 20, 470, 25, 460, 60, 425, 55);
  arc(490, 15, 60, 50, 0.5, PI + QUARTER_PI, PIE);

  noFill();
  beginShape();
  for (i = 0; i < 7; i++) curveVertex(10 + i * 25, 110 + 25 * sin(i * 2));
  endShape();
  bezier(180, 130, 200, 60, 240, 170, 260, 90);
  curve(250, 60, 280, 100, 330, 130, 400, 40);
  fill(lerpColor(color('#ffcc00'), color(0, 0, 255), 0.3));
  beginShape();
  vertex(360, 90);
  bezierVertex(420, 70, 440, 140, 400, 140);
  quadraticVertex(350, 150, 360, 120);
  beginContour();
  vertex(380, 105);
  vertex(380, 125);
  vertex(400, 125);
  endContour();
  endShape(CLOSE);
  beginShape(TRIANGLE_STRIP);
  for (var k = 0; k < 6; k++) vertex(460 + 20 * k, 95 + 40 * (k % 2));
  endShape();

  push();
  colorMode(HSB, 360, 100, 100);
  angleMode(DEGREES);
  translate(70, 210);
  for (let turn = 0; turn < 360; turn += 30) {
    fill(turn, 80, map(turn, 0, 360, 60, 100));
    rotate(30);
    circle(25, 0, constrain(turn / 10, 8, 20));
  }
  pop();
  angleMode(RADIANS);
  push();
  translate(160, 180);
  scale(1.5, 0.8);
  shearX(0.3);
  square(0, 0, 40, 5);
  pop();

  noiseSeed(3);
  randomSeed(4);
  noStroke();
  for (let x = 280; x < 580; x += 4) {
    fill(255 * noise(x / 40), random(100), 128 + 40 * randomGaussian());
    rect(x, 250 - 90 * noise(x / 60, 2), x + 4, 250);
  }

  fill(20);
  textSize(22);
  textStyle(BOLD);
  text(`Fisk ${nf(dist(0, 0, 3, 4), 2, 1)} æøå`, 20, 300);
  textFont('serif');
  textAlign(CENTER, CENTER);
  textSize(14);
  rect(20, 310, 20 + textWidth('width'), 310 + textAscent());
  push();
  rectMode(CORNER);
  text('A long line that has to wrap in its box', 220, 270, 120, 70);
  pop();

  const water = drawingContext.createLinearGradient(380, 0, 560, 0);
  water.addColorStop(0, 'navy');
  water.addColorStop(1, 'aqua');
  drawingContext.fillStyle = water;
  drawingContext.shadowBlur = 8;
  drawingContext.shadowColor = 'black';
  rect(380, 280, 560, 330);
  drawingContext.shadowBlur = 0;
  blendMode(MULTIPLY);
  fill('yellow');
  circle(450, 300, 70);
  blendMode(BLEND);
  erase();
  circle(530, 340, 40);
  noErase();
}
