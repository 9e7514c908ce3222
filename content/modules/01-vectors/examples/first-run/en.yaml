title: Your first run
text: |
  This is a program, and the tank runs it. You can type in it. You cannot break anything: **Reset code** brings it back.

  The last line calls the function `swim`, which moves a fish for 100 steps.

  The first line gets that function from the file `tank.ts`. A file with a lock is ours, and you never need to read it.
change: |
  Set `velocityY` to 2. Will the fish go up or down?
done: Down. On a screen, a larger y is further down.
edit: |
  - const velocityY = 0;
  + const velocityY = 2;
miss: |
  - const velocityX = 3;
  + const velocityX = 2;
