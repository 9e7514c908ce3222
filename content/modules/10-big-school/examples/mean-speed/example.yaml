focus: measure.ts
locked: [main.ts]
