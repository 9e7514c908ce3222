focus: buggy-fish.ts
example: same-depth
