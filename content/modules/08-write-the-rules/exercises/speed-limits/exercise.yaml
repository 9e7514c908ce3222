focus: steady-fish.ts
borrow:
  {
    cohesion.ts: cohesion,
    separation.ts: separation,
    alignment.ts: alignment,
  }
reuse: { plain-fish.ts: cohesion }
example: stay-under-water
