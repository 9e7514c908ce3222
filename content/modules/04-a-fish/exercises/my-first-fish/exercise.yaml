kind: project
focus: fish.ts
