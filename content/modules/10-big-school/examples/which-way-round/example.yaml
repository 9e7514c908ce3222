focus: vote.ts
locked: [main.ts]
