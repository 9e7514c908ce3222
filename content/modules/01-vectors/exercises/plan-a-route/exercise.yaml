borrow: { vector.ts: vector-plus }
locked: [reef.ts]
