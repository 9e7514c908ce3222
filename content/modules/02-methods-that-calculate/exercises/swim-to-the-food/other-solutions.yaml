steady:
  edit: |
    - const toFood = food.minus(fish);
    - ...
    - return direction.times(distance / 20);
    + return fish.minus(food).normalized().times(-2);
