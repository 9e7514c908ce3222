focus: alignment.ts
borrow: { cohesion.ts: cohesion, separation.ts: separation }
reuse: { plain-fish.ts: cohesion }
example: same-depth
