focus: mill.ts
locked: [main.ts]
