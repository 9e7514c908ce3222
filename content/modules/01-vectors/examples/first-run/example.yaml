reuse: { tank.ts: reach-the-food }
