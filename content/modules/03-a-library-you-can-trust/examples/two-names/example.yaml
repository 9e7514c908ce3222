reuse: { tank.ts: in-and-out }
