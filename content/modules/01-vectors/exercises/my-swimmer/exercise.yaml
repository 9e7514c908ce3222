focus: swimmer.ts
borrow: { vector.ts: vector-plus }
locked: [tank.ts]
