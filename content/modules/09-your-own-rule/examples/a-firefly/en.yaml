title: A firefly
text: |
  `noise` gives a number between 0 and 1. Unlike `random`, it gives nearly the same answer for nearly the same `time`.
  `click()` gives a place in the one step after a click, and otherwise `undefined`. `trails` lets old pictures fade slowly. Click the tank.
change: The firefly is in a hurry. Divide the steps by 60 instead of by 5.
done: The path is the same, but `time` now goes along it in small steps. That is what makes noise smooth.
edit: |
  - const time = this.steps / 5;
  + const time = this.steps / 60;
miss: |
  - const time = this.steps / 5;
  + const time = this.steps / 2;
