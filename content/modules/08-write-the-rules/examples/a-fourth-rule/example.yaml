focus: surface-fish.ts
locked: [main.ts]
