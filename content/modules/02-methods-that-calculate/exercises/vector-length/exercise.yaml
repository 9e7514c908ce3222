focus: vector.ts
borrow: { vector.ts: vector-times }
reuse: { board.ts: vector-class }
locked: [main.ts]
