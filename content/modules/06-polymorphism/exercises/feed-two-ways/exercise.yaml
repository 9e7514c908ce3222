focus: feeder.ts
locked: [main.ts]
