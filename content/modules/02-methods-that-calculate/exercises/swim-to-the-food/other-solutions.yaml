steady:
  edit: |
    - const direction = food.minus(fish).normalized();
    - const distance = fish.distanceTo(food);
    - if (distance > 100) return direction.times(5);
    - return direction.times(distance / 20);
    + return fish.minus(food).normalized().times(-2);
