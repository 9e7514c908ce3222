kind: project
after: two-species
focus: main.ts
