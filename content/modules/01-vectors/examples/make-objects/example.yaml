locked: [bubble.ts, tank.ts]
