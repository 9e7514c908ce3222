focus: torch.ts
locked: [main.ts]
