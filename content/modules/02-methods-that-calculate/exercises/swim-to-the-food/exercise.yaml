focus: hunger.ts
borrow: { vector.ts: vector-normalized }
locked: [main.ts]
