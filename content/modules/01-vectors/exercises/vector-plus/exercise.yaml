focus: vector.ts
borrow: { vector.ts: vector-class }
locked: [main.ts, board.ts]
