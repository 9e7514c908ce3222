focus: dot.ts
borrow: { vector.ts: vector-limited }
