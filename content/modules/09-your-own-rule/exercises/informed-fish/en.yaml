title: Informed fish
task: |
  Make a **share** of the fish informed, by setting `isInformed` at random when each is made. An informed fish adds a small
  pull towards `FOOD`, about 0.15 long, to its usual steering. The others do not know that there is any food. Then find out how small the
  share can be before the school stops finding it.
goal: A few green fish know the way, and the whole school gets to the food.
hints:
  - "`random() < share` is `true` for about that share of the fish."
  - "`seekFood` returns `Vector.zero` unless `this.isInformed`. Otherwise it returns the arrow to `FOOD`, with a length of about 0.15."
  - Do not forget to add it in `steer`, with `super.steer(neighbours).plus(…)`.
success: No fish knows who is informed, and nobody is the leader. The knowledge spreads through alignment and cohesion alone.
checks:
  share: A share is informed
  pull: Only they steer for the food
  follows: The school follows
messages:
  loses-school: An informed fish no longer gets its usual steering in full. The pull is added to that, and only the pull is made short.
  nobody: When the fish have just been made, none of them is informed. Is `isInformed` set then, by chance?
  all-or-none: In each run, either all the fish are informed or none is. Does each fish get a random number of its own?
  wrong-share:
    says: With the share at {share}, {percent}% of the fish are informed.
    edit: |
      - isInformed: boolean = random() < share;
      + isInformed: boolean = random() > share;
  no-pull: An informed fish steers just like the others. Does `steer` add `seekFood`?
  wrong-way: An informed fish does not steer towards the food.
  too-hard: The pull towards the food is {length} long. Make it about 0.15.
  everyone-knows:
    says: The fish that are not informed steer for the food too.
    edit: |
      - if (!this.isInformed) return Vector.zero;
  not-followed: The informed fish find the food, but the others stay {distance} away on average. Is the pull about 0.15, and do all the fish still get their usual steering?
