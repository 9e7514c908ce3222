focus: cohesion.ts
locked: [plain-fish.ts]
