focus: neighbours.ts
locked: [grid.ts, main.ts]
