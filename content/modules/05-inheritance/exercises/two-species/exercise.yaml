kind: project
after: my-first-fish
focus: main.ts
