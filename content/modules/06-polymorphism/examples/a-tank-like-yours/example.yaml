focus: fish.ts
reuse: { aquarium.ts: a-living-tank }
