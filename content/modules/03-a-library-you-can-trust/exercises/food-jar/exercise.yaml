focus: food-jar.ts
