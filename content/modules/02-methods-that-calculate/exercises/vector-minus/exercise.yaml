focus: vector.ts
borrow: { vector.ts: vector-plus }
reuse: { board.ts: vector-class }
locked: [main.ts]
