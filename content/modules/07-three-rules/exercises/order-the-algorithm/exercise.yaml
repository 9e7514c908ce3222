kind: order
