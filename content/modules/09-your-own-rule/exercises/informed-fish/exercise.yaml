focus: informed-fish.ts
locked: [main.ts]
