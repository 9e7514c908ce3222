focus: vector.ts
locked: [main.ts]
reuse: { board.ts: vector-plus }
