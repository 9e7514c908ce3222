focus: hunter-fish.ts
borrow: { hunter-fish.ts: hunter-chases, prey-fish.ts: prey-flees }
reuse: { fish.ts: prey-flees, aquarium.ts: prey-flees }
continue: { main.ts: prey-flees }
