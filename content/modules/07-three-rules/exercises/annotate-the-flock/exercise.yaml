focus: mystery-fish.ts
locked: [main.ts]
