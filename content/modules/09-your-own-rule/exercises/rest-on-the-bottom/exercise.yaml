focus: sleepy-fish.ts
locked: [main.ts]
