reuse: { fish.ts: hunter-subclass, hunter-fish.ts: override-draw }
