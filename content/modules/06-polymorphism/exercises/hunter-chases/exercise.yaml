focus: hunter-fish.ts
borrow: { prey-fish.ts: prey-flees }
reuse: { fish.ts: prey-flees, aquarium.ts: prey-flees }
continue: { main.ts: prey-flees }
