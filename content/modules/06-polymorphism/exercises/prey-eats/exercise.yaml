focus: prey-fish.ts
borrow: { food.ts: food-sinks }
reuse:
  {
    fish.ts: prey-flees,
    aquarium.ts: food-sinks,
    hunter-fish.ts: hunter-eats,
  }
example: a-young-eel
