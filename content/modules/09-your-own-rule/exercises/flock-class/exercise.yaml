focus: flock.ts
locked: [fish.ts]
