focus: bubble.ts
reuse: { tank.ts: make-objects }
