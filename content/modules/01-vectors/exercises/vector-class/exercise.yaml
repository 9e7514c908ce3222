focus: vector.ts
locked: [board.ts]
