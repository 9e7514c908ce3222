focus: mill.ts
