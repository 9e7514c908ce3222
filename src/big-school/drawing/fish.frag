#version 300 es
precision highp float;

uniform float hunter;

in vec2 spot;
flat in vec4 colour;
// Where the tail is in its beat, how wide it swings, and the size of a pixel in body lengths.
flat in vec3 look;

out vec4 paint;

void main() {
  float pixel = look.z;
  float back = 0.5 - spot.x;
  float side = spot.y - look.y * back * back * sin(look.x - 4.0 * back) * 1.5;
  float off = abs(side);

  // Each part is how far inside its outline this spot is.
  float along = clamp(back / 0.86, 0.0, 1.0);
  float girth = mix(0.31, 0.25, hunter) * sqrt(along) * (1.0 - along) + 0.012;
  float body = min(girth - off, min(back, 0.88 - back));
  float tail = min((back - 0.76) * 0.5 - off, (0.92 + off - back) * 0.7);
  float fins = min((back - 0.16) * 0.85 - off, (0.3 + 0.62 * off - back) * 0.8);
  float inside = max(max(body, tail), mix(-1.0, fins, hunter));

  float shade = 1.0 - 0.42 * smoothstep(0.0, girth + 3.0 * pixel, off);
  float eye = clamp((0.017 - distance(vec2(back, off), vec2(0.11, 0.045))) / pixel + 0.3, 0.0, 1.0);
  vec3 skin = mix(colour.rgb * shade, vec3(0.02, 0.14, 0.23), eye * step(pixel, 0.04));
  paint = vec4(skin, 1.0) * colour.a * clamp(inside / pixel + 0.55, 0.0, 1.0);
}
