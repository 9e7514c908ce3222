focus: fish.ts
locked: [main.ts, water.ts]
