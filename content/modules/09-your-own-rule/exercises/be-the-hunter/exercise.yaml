focus: my-pike.ts
