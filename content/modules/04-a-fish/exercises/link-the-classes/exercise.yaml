focus: anglers.ts
locked: [main.ts]
