focus: informed-fish.ts
locked: [main.ts]
example: a-fourth-rule
