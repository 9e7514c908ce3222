focus: home-fish.ts
locked: [main.ts]
