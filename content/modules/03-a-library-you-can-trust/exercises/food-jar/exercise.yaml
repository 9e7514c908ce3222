focus: food-jar.ts
locked: [shelf.ts]
