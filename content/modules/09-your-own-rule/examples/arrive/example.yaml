focus: parking-fish.ts
locked: [main.ts]
