focus: pilot-fish.ts
locked: [main.ts]
reuse: { fish.ts: prey-flees, aquarium.ts: prey-flees }
