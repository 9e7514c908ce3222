kind: project
after: a-crowd-with-eyes
focus: guppy.ts
