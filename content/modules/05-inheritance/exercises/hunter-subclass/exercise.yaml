focus: hunter-fish.ts
locked: [fish.ts, main.ts]
