title: Design a hungry fish
task: |
  Write the function that gives this fish its velocity, with your own `Vector`. The fish must:

  - swim **straight at the food**,
  - **never be faster than 5**,
  - and get there, without NaN when it does.

  You decide the rest. Does it keep one speed? Does it slow down at the end, or speed up?
goal: One of many answers. This fish is fast while the food is far away, and slows down as it gets near.
hints:
  - "Take the three steps under Example: the arrow, its direction, and a speed. This time the arrow goes from the fish to the food."
  - The arrow is `food.minus(fish)`. If its length is 0, return `new Vector(0, 0)` at once.
  - Multiply the arrow by `1 / distance`, and then by a speed of 5 or less. An `if` on the distance can choose the speed.
success: "Arrow, direction, speed. Every hunter in this course will chase its food with those same three steps."
checks:
  direction: It swims at the food
  speed: It is never faster than 5
  arrives: It gets there
messages:
  still: The fish does not move, although the food is {distance} away.
  flees:
    says: Your fish swims straight away from the food. The arrow from A to B is B minus A.
    edit: |
      - const toFood = food.minus(fish);
      + const toFood = fish.minus(food);
  off-course: Your fish does not swim straight at the food. The velocity must be the arrow from the fish to the food, with its x and y scaled by the same number.
  too-fast:
    says: With the food {distance} away, the speed is {speed}. Does the speed grow with the distance, without a limit?
    edit: |
      - const toFood = food.minus(fish);
      - ...
      - return direction.times(distance / 20);
      + return food.minus(fish).times(0.1);
  never-arrives: After 20 seconds the fish is still {distance} from the food.
  nan-on-the-food: When the fish is exactly on the food, its velocity is NaN. Is there a division by the distance?
