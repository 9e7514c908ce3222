focus: separation.ts
borrow: { cohesion.ts: cohesion }
reuse: { plain-fish.ts: cohesion }
example: a-pilot-fish
