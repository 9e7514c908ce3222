title: Now and then
text: |
  `random()` gives a number from 0 to 1. So `random() < 0.01` is true on about one step in a hundred.

  When that happens, the light goes on. An attribute remembers how many steps of light are left, and `update` counts it down.
change: |
  The flash is too short to see well. Make it last one second.
done: One second is 60 steps. The pauses are still random.
edit: |
  - this.lightLeft = 3;
  + this.lightLeft = 60;
miss: |
  - this.lightLeft = 3;
  + this.lightLeft = 1;
