focus: hunter-fish.ts
reuse: { fish.ts: hunter-subclass }
locked: [main.ts]
example: which-draw
