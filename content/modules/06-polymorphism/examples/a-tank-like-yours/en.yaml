title: A tank like yours
text: |
  This is how your own aquarium will be built. Look at the three files that have no lock.

  `main.ts` adds the fish to an `Aquarium`, and shows only that.

  The aquarium gives `update` a list with *all* the fish in the tank. So here, `steer` gets `everyone`, where the last exercise had `aquarium.fish`.

  `Catfish` overrides `steer`, but nothing calls it yet.
change: |
  In `update`, make `steering` be `this.steer(everyone).plus(this.turnAtEdge())`.
done: The catfish go to the bottom. `update` is in `Fish`, but it reaches the `steer` in `Catfish`.
edit: |
  - const steering = this.turnAtEdge();
  + const steering = this.steer(everyone).plus(this.turnAtEdge());
miss: |
  = const steering = this.turnAtEdge();
  + this.steer(everyone);
