focus: prey-fish.ts
locked: [fish.ts, aquarium.ts, hunter-fish.ts]
