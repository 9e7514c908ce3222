title: One loop for all
task: |
  `main.ts` puts plain fish and hunters into one aquarium, but nothing happens to them.

  1. Write `add`, which puts a fish in the list `this.fish`.
  2. Make `update` call `update` on every fish in the list.
  3. Make `draw` draw every fish, with the pen `p`.

  Do not mention `HunterFish` at all.
goal: Twelve triangles and two hunters, each drawn its own way by the same line of code.
hints:
  - "`add` is one line. `this.fish` is the list, and `push` puts something at its end."
  - Both loops start with `for (const fish of this.fish)`.
  - In `draw`, pass the pen on, with `fish.draw(p)`.
success: This aquarium will work for species that nobody has invented yet. The check just tried it with one.
checks:
  add: Fish can be added
  update: Every fish is updated
  draw: Every fish is drawn
messages:
  first-step-only: The fish get their `{method}` called in the first step, but not in the second. Does the loop start from the beginning each time?
  not-added: After three calls of `add`, the list holds {count} fish.
  never-called: "The aquarium's `{method}` does not call `{method}` on any fish. It needs a loop of its own for that."
  first-only:
    says: Only the first fish gets its `{method}` called. Is there a loop, and does it get to finish?
    edit: |
      - for (const fish of this.fish) {
      -   fish.update();
      - }
      + this.fish[0].update();
  wrong-count: In one step, each fish should get its `{method}` called exactly once. These got {counts} calls.
  no-pen:
    says: The fish are asked to draw, but are not given the pen.
    edit: |
      - fish.draw(p);
      + fish.draw();
  calls-the-other: "The aquarium's `{method}` calls `{other}` on the fish. Each of the two methods needs a loop of its own, which calls the fish's method of the same name."
  other-objects: The list holds other things than the same fish that `add` was given. Any subclass of `Fish` can go in as it is.
