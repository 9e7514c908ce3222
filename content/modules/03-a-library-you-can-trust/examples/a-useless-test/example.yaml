focus: tests.ts
locked: [vector.ts]
reuse: { main.ts: test-the-vector, expect.ts: test-the-vector }
