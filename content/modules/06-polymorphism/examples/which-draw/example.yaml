reuse: { fish.ts: hunter-subclass }
