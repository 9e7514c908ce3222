title: The hunter rests
task: |
  Let your hunter take **short pauses at random**. During a pause it lies still, for somewhere between half a second and
  five seconds (30 to 300 steps). Most of the time it should still be hunting. It needs an attribute to remember how many steps of rest it
  has left. `random()` from `'schooling'` gives a number from 0 to 1.
goal: The hunter stops now and then, and the small fish get away.
hints:
  - "Add `restLeft: number = 0;`. At the top of `update`, if it is above 0, count it down and `return`."
  - "`random() < 0.005` is true on about one step in 200. That is the moment to start a rest."
  - To start one, set `this.restLeft` to a number of steps. 60 steps are one second.
success: One number gives the hunter a memory, so it can rest and hunt in turn.
checks:
  rests: It takes pauses
  wakes: The pauses are short
  random: They come at random
messages:
  never-rests: In five minutes of tank time, the hunter never lies still. During a rest, what keeps the inherited `update` from moving it?
  flickers:
    says: The hunter lies still only for very short moments. Does it stay still on every step of a rest? 60 steps are one second.
    edit: |
      - if (this.restLeft > 0) {
      -   this.restLeft = this.restLeft - 1;
      -   return;
      - }
      - if (random() < 0.005) this.restLeft = 90;
      + if (random() < 0.1) return;
  never-wakes:
    says: The hunter lies still for over five seconds at a time. How long can a rest be, and what in your code ends it?
    edit: |
      - this.restLeft = this.restLeft - 1;
  lazy: The hunter rests {percent}% of the time. Make the pauses rarer.
  clockwork: The pauses come with exactly the same time between them. Let chance decide when one starts.
