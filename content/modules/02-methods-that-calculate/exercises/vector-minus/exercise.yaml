focus: vector.ts
borrow: { vector.ts: vector-plus }
reuse: { board.ts: vector-plus }
locked: [main.ts]
