focus: cohesion.ts
locked: [plain-fish.ts]
example: same-depth
