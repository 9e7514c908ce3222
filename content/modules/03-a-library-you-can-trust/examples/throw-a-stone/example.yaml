reuse: { vector.ts: vector-limited }
