focus: fear.ts
locked: [main.ts]
reuse: { vector.ts: vector-length, board.ts: vector-plus }
