focus: tests.ts
reuse: { vector.ts: vector-limited }
locked: [main.ts, expect.ts]
