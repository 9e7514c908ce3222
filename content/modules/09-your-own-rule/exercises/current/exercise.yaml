focus: drifting-fish.ts
locked: [main.ts]
