focus: vector.ts
borrow: { vector.ts: vector-minus }
reuse: { board.ts: vector-plus }
locked: [main.ts]
