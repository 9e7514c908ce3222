focus: sprint-fish.ts
locked: [main.ts]
