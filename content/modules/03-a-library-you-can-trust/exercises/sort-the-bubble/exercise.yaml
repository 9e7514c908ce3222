kind: order
isCode: true
