focus: curious-fish.ts
