title: Arrive, and stop
text: |
  These fish should stop in the middle of the tank. `wanted` is the velocity that each would like to have.

  But the rule uses only `wanted`. It forgets the velocity that the fish already has. So they never slow down, and the fish swim past.
change: |
  In the `return` line, subtract `this.velocity` from `wanted`, before the strength.
done: What it wants, minus what it has. Now they slow down and stop.
edit: |
  - return wanted.times(0.05);
  + return wanted.minus(this.velocity).times(0.05);
miss: |
  - return wanted.times(0.05);
  + return wanted.plus(this.velocity).times(0.05);
