reuse: { tank.ts: make-objects }
