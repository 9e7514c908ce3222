kind: project
after: a-living-tank
focus: fish.ts
