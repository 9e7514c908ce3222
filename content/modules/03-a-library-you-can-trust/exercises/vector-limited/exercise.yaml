focus: vector.ts
borrow: { vector.ts: vector-normalized }
reuse: { board.ts: vector-class }
locked: [main.ts]
