locked: [tank.ts]
