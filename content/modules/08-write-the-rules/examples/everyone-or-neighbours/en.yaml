title: Two lists
text: |
  In your aquarium, a fish has two lists of the type `Fish[]`:

  - `everyone`, all the fish in the tank. `steer` gets that one.
  - `this.neighbours`, only those that it can see. A rule needs that one.

  The editor cannot warn you if you use the wrong list.

  `ahead` is a small push forwards. It keeps a school from stopping, so you may want it too.
change: |
  Every fish is slow, even when it is alone. Give the rule `this.neighbours`.
done: Now only the fish in a crowd slow down.
edit: |
  - return ahead.plus(this.slowDown(everyone));
  + return ahead.plus(this.slowDown(this.neighbours));
miss: |
  - const strength = 0.002;
  + const strength = 0.0002;
