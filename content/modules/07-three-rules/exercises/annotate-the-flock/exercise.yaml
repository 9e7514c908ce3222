focus: mystery-fish.ts
locked: [main.ts]
example: a-strength
