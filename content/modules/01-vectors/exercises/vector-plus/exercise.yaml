focus: vector.ts
borrow: { vector.ts: vector-class }
reuse: { board.ts: vector-class }
locked: [main.ts]
