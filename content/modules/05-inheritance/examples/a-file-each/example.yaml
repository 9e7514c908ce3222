reuse: { fish.ts: two-species }
