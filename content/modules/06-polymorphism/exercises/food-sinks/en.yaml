title: Food sinks
task: |
  Food is not a fish, so it gets a class of its own. Write `update` and `isOnBottom`, so that a flake sinks slowly and
  stays at `BOTTOM`.

  Then write the two methods of `Feeder`. `dropFood` adds a flake now and then, at a random place along the top.
  `clearBottom` makes sure that **at most five** flakes lie on the bottom: it sets `isEaten` on one if there are more.
goal: Flakes drift down from the surface. When a sixth lands, an old one goes.
hints:
  - A flake is on the bottom when `this.position.y >= BOTTOM`. While it is not, add a small downward vector to its position.
  - "In `dropFood`: `if (random() < 0.03)`, push `new Food(new Vector(random(800), 0))` onto `aquarium.food`."
  - In `clearBottom`, count the flakes that are on the bottom. If there are more than five, set `isEaten` on the first of them, and the aquarium takes it away.
success: The food is ready. Next, someone has to eat it.
checks:
  sinks: A flake sinks and stays
  falls: Food falls from the top
  five: At most five lie on the bottom
messages:
  floats: A flake does not move.
  rises: Your flake rises. On a screen, down is a positive y.
  falls-through:
    says: The flake goes on sinking, right through the bottom.
    edit: |
      - if (this.isOnBottom()) return;
  no-food: In a minute of tank time, no food is dropped.
  not-from-top: New food appears in the middle of the water. It should start at the top, where y is 0.
  outside: A flake is dropped at x = {x}, outside the tank.
  floods: In one minute, {count} flakes are dropped. That is on most steps, and it should be only now and then.
  one-place: All the food is dropped at the same x.
  piles-up:
    says: There are {count} flakes on the bottom at once.
    edit: |
      - if (lying.length > 5) lying[0].isEaten = true;
      + if (lying.length > 6) lying[0].isEaten = true;
  swept-clean: In the end, every flake is taken away as soon as it lands. Up to five may stay. Are those on the bottom counted again from 0 each time?
  vanishes: A flake is taken away at y = {y}, while it is still sinking. Only those that lie on the bottom should be counted, and removed.
