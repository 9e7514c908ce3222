kind: diagram
focus: model.ts
