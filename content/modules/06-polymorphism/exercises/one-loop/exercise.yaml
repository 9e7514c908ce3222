focus: aquarium.ts
borrow: { hunter-fish.ts: override-draw }
reuse: { fish.ts: hunter-subclass }
