focus: vector.ts
borrow: { vector.ts: vector-times }
reuse: { board.ts: vector-plus }
locked: [main.ts]
