locked: [main.ts]
focus: flag.ts
