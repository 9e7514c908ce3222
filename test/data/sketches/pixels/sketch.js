// Instance mode, with pictures, a second canvas, and pixels that are read and written.
new p5((s) => {
  let fish;
  let layer;

  s.preload = () => {
    fish = s.loadImage('assets/fish.png');
  };

  s.setup = () => {
    s.pixelDensity(1);
    s.createCanvas(400, 300);
    layer = s.createGraphics(100, 100);
  };

  s.draw = () => {
    s.background('#246');
    layer.fill(20 * s.frameCount, 200, 0);
    layer.circle(9 * s.frameCount, 50, 20);
    s.image(layer, 10, 10);
    s.image(fish, 130, 20);
    s.push();
    s.imageMode(s.CENTER);
    s.translate(260, 60);
    s.scale(-1, 1);
    s.tint(255, 120, 120, 200);
    s.image(fish, 0, 0, 2 * fish.width, 2 * fish.height);
    s.pop();
    s.fill(s.get(135, 30));
    s.rect(10, 130, 60, 60);
    s.image(s.get(10, 40, 100, 40), 100, 140);
    s.loadPixels();
    for (let at = 4 * 400 * 220; at < s.pixels.length; at += 4) s.pixels[at] = (at / 4) % 200;
    s.updatePixels();
    s.circle(300, 220, 50);
    if (s.frameCount === 10) s.noLoop();
  };
});
