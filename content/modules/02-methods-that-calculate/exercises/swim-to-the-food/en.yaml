title: Swim to the food
task: |
  Write the function that gives this fish its velocity, using your own `Vector`. The fish must swim **straight at the
  food**, **never faster than 5**, and get there. The rest is its character, and that is up to you. Is it steady? Does
  it glide to a stop? Does it creep up, and then pounce?
goal: One of many answers. This fish hurries while the food is far away, and slows down as it gets near.
hints:
  - It takes three steps. Find the arrow from the fish to the food, keep only its direction, and give that a speed.
  - "`food.minus(fish).normalized()` is the direction. Use `times` to give it a speed."
  - For character, let the speed depend on `fish.distanceTo(food)`, with an `if`.
success: "Arrow, direction, speed. Every hunter in this course will chase its prey with those same three steps."
checks:
  direction: It swims at the food
  speed: It is never faster than 5
  arrives: It gets there
messages:
  still: The fish does not move, although the food is {distance} away.
  flees:
    says: Your fish swims straight away from the food. The arrow from A to B is B minus A.
    edit: |
      - const direction = food.minus(fish).normalized();
      + const direction = fish.minus(food).normalized();
  off-course: Your fish does not swim straight at the food. The velocity must be the arrow from the fish to the food, with its x and y scaled by the same number.
  too-fast:
    says: With the food {distance} away, the speed is {speed}. Does the speed grow with the distance, without a limit?
    edit: |
      - const direction = food.minus(fish).normalized();
      - const distance = fish.distanceTo(food);
      - if (distance > 100) return direction.times(5);
      - return direction.times(distance / 20);
      + return food.minus(fish).times(0.1);
  never-arrives: After 20 seconds the fish is still {distance} from the food.
  nan-on-the-food: When the fish is exactly on the food, its velocity is NaN. Is there a division by the distance?
