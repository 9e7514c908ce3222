focus: box.ts
locked: [main.ts]
