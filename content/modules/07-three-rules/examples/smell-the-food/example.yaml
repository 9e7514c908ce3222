focus: shark.ts
locked: [main.ts]
