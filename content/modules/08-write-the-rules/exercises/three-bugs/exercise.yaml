focus: buggy-fish.ts
