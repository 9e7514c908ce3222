kind: project
after: bring-the-rules-home
focus: guppy.ts
