focus: level-fish.ts
locked: [main.ts]
