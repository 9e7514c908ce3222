focus: fish.ts
locked: [main.ts]
