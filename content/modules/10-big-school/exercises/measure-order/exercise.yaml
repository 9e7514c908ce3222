focus: order.ts
locked: [main.ts]
