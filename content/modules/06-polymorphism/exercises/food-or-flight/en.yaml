title: Eat or flee
task: |
  The hunter is back, and these fish think only of food. Rewrite `steer` so that **distance decides**. If the nearest
  hunter is nearer than the nearest food, or there is no food, the fish flees. Otherwise it takes the risk, and swims to the food. `nearestHunter` is written for you.
goal: The small fish take food close to the hunter, and flee when it gets too near.
hints:
  - "There are four cases: neither in sight, only food, only a hunter, and both."
  - Calculate both distances first. If something is not there, let its distance be `Infinity`.
  - Then one comparison decides. Only the case where neither is in sight needs an `if` of its own.
success: Your fish chooses between two needs. Make it more brave or less brave, and see which kind lives longest.
checks:
  food: Only food
  hunter: Only a hunter
  danger: The hunter is nearer
  risk: The food is nearer
  calm: Neither
messages:
  ignores-food: There is food in sight and no danger, but the fish does not steer.
  ignores-hunter:
    says: There is a hunter in sight and no food, but the fish does not flee.
    edit: |
      - let toFood = Infinity;
      + let toFood = 0;
  greedy: The hunter is nearer than the food, and your fish still swims to the food.
  timid:
    says: The food is much nearer than the hunter, and your fish still flees.
    edit: |
      - if (away.length() < toFood) return away.withLength(0.3);
      + return away.withLength(0.3);
  dithers: Your fish adds fleeing and feeding, and so does neither. Here it has to choose.
  off-course: Your fish steers neither at the food nor away from the hunter.
  too-hard: The direction is right, but the steering vector is {length} long. Make it about 0.3.
