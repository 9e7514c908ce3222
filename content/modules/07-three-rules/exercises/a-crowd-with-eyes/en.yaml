title: A crowd with eyes
task: |
  1. Put **at least 30** fish of one species in your tank. Use `for (let i = 0; i < 30; i++)`, and `random` for their places.
  2. **Add the outline** to `Fish`, and fill in its blanks. `canSee` is true for a fish that is near, but never for the fish
     itself. `findNeighbours` lists those that it can see.
  3. In `update`, store that list in `this.neighbours`. Module 8 will need it.

  Then click a fish. There should be lines to its neighbours.
goal: Forty guppies. They swim as before, but each now knows who is near it.
hints:
  - A loop in `main.ts` can make the 30 fish. Give each a random place.
  - The distance to the other fish is `this.position.distanceTo(other.position)`. `findNeighbours` is like `findFood` under Example.
  - In `update`, write `this.neighbours = this.findNeighbours(everyone);`. If your `update` has no list as its parameter, see step 3 of your aquarium in module 6.
success: That is the loop in a loop. The aquarium's loop is the outer one, and yours is the inner.
checks:
  swims: They swim, and stay in the tank
  crowd: There are 30 of one species
  eyes: Each sees those near it
messages:
  too-few: Your largest species has {count} fish. The rules need a crowd of 30 or more.
  blind:
    says: While the fish swim, `canSee` never gives `true` about another fish. Does `update` lead to a call of `this.canSee(other)`? And can that return `true` for a fish that is near?
    edit: |
      - this.neighbours = this.findNeighbours(everyone);
  sees-itself:
    says: A fish counts itself among its neighbours, since it is always near enough.
    edit: |
      - if (other === this) return false;
  sees-far:
    says: Your fish see those that are far away, and miss those that are near. Which way does the comparison in `canSee` point?
    edit: |
      - return this.position.distanceTo(other.position) < this.sight;
      + return this.position.distanceTo(other.position) > this.sight;
  sees-all: Every fish sees all the others, however far away they are.
  in-one-place:
    says: All your fish are in nearly the same place, so each sees all the others. Give each its own start in `main.ts`, with `random`.
    edit: |
      --- main.ts
      - new Guppy(new Vector(random(100, 700), random(100, 400))),
      + Object.assign(new Guppy(new Vector(300, 200)), { velocity: new Vector(1, 0) }),
  wrong-list:
    says: One fish can see {seen} others, but its list of neighbours is not made of those. The length of that list is {listed}.
    edit: |
      - return found;
      + return everyone;
  list-grows: One fish can see {seen} others, but its list of neighbours holds {listed}, some of them many times. Does the list start empty on each step?
  sees-past:
    says: A fish sees another that is {far} away, but misses one that is only {near} away, and more straight ahead. Does `canSee` measure the distance between the two positions?
    edit: |
      - return this.position.distanceTo(other.position) < this.sight;
      + return Math.abs(this.position.x - other.position.x) < this.sight;
