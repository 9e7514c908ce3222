focus: sprat.ts
locked: [main.ts]
reuse: { fish.ts: a-crowd-with-eyes, aquarium.ts: a-living-tank }
