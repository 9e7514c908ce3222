focus: food.ts
reuse: { fish.ts: prey-flees }
locked: [aquarium.ts]
example: now-and-then
