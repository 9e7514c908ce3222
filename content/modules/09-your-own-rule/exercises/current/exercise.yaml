focus: drifting-fish.ts
locked: [main.ts]
example: a-wind
