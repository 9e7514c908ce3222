focus: neighbours.ts
locked: [grid.ts]
