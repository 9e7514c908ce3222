focus: vector.ts
borrow: { vector.ts: vector-minus }
reuse: { board.ts: vector-class }
locked: [main.ts]
