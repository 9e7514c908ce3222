title: Reach the food
task: |
  The fish starts at (100, 300), and swims for 100 steps. The food is at (500, 100). Change the two numbers of its
  **velocity** so that it ends on the food. Press **Run** to try it, and **Check** when you think you have it.
goal: The fish swims up and to the right, and stops on the food.
hints:
  - How far must it go to the right in all, and how far up? Remember that up is negative.
  - It must go 400 to the right and 200 up, and it has 100 steps to do it in.
  - Divide each of the two distances by 100. The y must be negative.
success: Exactly on the food. A velocity is how far something moves in one step, in x and in y.
checks:
  arrives: It ends on the food
messages:
  upside-down:
    says: The fish goes the right distance, but down instead of up. On a screen, y grows downwards.
    edit: |
      - const velocityY = -2;
      + const velocityY = 2;
  whole-way:
    says: That is the whole way to the food, and the fish swims it on every one of its 100 steps.
    edit: |
      - const velocityX = 4;
      - const velocityY = -2;
      + const velocityX = 400;
      + const velocityY = -200;
  swapped: The two numbers have changed places. The first is x, to the right, and the second is y, downwards.
  moved-start: The fish must start at (100, 300). Change only the velocity.
  misses: The fish ends at {end}, and the food is at (500, 100).
  working: The fish does not start at (0, 0), so it must swim the food's position minus the start, in x and in y. It has 100 steps to do that.
