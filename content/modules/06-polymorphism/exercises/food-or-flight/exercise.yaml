focus: prey-fish.ts
borrow: { food.ts: food-sinks, hunter-fish.ts: hunter-eats }
reuse: { fish.ts: prey-flees, aquarium.ts: food-sinks }
continue: { main.ts: prey-flees }
example: the-largest
