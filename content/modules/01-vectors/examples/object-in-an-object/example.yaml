locked: [tank.ts]
reuse: { vector.ts: vector-plus }
