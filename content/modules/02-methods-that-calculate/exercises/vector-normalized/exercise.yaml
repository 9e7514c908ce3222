focus: vector.ts
borrow: { vector.ts: vector-length }
reuse: { board.ts: vector-plus }
locked: [main.ts]
