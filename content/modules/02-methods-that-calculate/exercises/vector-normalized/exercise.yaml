focus: vector.ts
borrow: { vector.ts: vector-length }
reuse: { board.ts: vector-class }
locked: [main.ts]
