title: Do the same, and more
text: |
  This young eel overrides `update`, so that it grows. But then the inherited `update` no longer runs, and the eel lies still.

  `super.update(aquarium)` calls the version in the superclass.

  A `return` with no value ends the method at once. Here it stops the eel from growing for ever.
change: |
  Add `super.update(aquarium);`, so that the eel swims at every size.
done: It must stand above the `return`, or a large eel would stop.
edit: |
  = update(aquarium: Aquarium): void {
  + super.update(aquarium);
miss: |
  = this.size = this.size + 0.1;
  + super.update(aquarium);
