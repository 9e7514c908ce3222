focus: fish.ts
