focus: vector.ts
borrow: { vector.ts: vector-normalized }
reuse: { board.ts: vector-plus }
locked: [main.ts]
