focus: order.ts
