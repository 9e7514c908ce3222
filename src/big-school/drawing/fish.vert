#version 300 es
// One rectangle a fish, laid along its velocity. fish.frag cuts the fish out of it.

// A snapshot's list, how many fish are in it, and where this flock starts and ends.
uniform highp sampler2D list;
uniform float everyone;
uniform vec2 flock;
uniform float fishAnInstance;

uniform vec2 sea;
uniform vec2 centre;
uniform vec2 toScreen;
uniform float pixelsAUnit;
uniform float fishLength;
uniform float time;
uniform float hunter;

// In body lengths from the fish's middle, with its nose at x = 0.5.
out vec2 spot;
flat out vec4 colour;
flat out vec3 look;

// Herring are mirrors. Which way one swims decides how much light it throws back, so a turn shows as a flash.
vec3 sheen(vec2 way, float speed) {
  vec3 across = mix(vec3(0.20, 0.86, 0.76), vec3(0.42, 0.56, 1.0), smoothstep(-0.9, 0.9, way.y));
  vec3 shaded = across * mix(0.72, 1.0, smoothstep(-1.0, 0.0, way.x));
  vec3 lit = mix(shaded, vec3(0.93, 0.98, 1.0), smoothstep(0.1, 1.05, way.x));
  return mix(lit, vec3(1.0, 0.86, 0.50), smoothstep(3.0, 4.3, speed));
}

vec4 texel(int index) {
  int row = textureSize(list, 0).x;
  return texelFetch(list, ivec2(index % row, index / row), 0);
}

void main() {
  int fish = int(flock.x) + gl_InstanceID * int(fishAnInstance) + (gl_VertexID >> 2);
  // The last batch is seldom full. Its spare rectangles get no area.
  if (fish >= int(flock.y)) {
    gl_Position = vec4(2.0, 2.0, 2.0, 1.0);
    return;
  }
  vec4 motion = texel(fish);
  float number = texel(int(everyone) + (fish >> 2))[fish & 3];

  float chance = fract(number * 0.618034);
  float depth = mix(fract(number * 0.754878), 1.0, hunter);
  float size = fishLength * mix(0.74, 1.08, depth);
  float pixel = 1.0 / (size * pixelsAUnit);
  float speed = length(motion.zw);
  vec2 way = speed > 0.0 ? motion.zw / speed : vec2(1.0, 0.0);

  vec2 corner = vec2(gl_VertexID & 1, (gl_VertexID >> 1) & 1) * 2.0 - 1.0;
  spot = corner * (vec2(0.56, mix(0.22, 0.27, hunter)) + 0.4 * pixel);
  vec2 offset = motion.xy - centre;
  offset -= sea * round(offset / sea);
  offset += size * (spot.x * way + spot.y * vec2(-way.y, way.x));
  gl_Position = vec4(offset * toScreen, 0.0, 1.0);

  colour = vec4(mix(sheen(way, speed), vec3(1.0, 0.42, 0.37), hunter), mix(0.55, 1.0, depth));
  float beat = time * mix(0.3 + 0.1 * chance, 0.13, hunter) + chance * 40.0;
  look = vec3(mod(beat, 6.283185), mix(0.03 + 0.014 * speed, 0.06, hunter), pixel);
}
