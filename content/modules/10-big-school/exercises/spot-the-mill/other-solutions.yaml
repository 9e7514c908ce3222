by-vote:
  edit: |
    - let sum = 0;
    - ...
    - return Math.abs(sum / school.length);
    + const clockwise = school.filter(
    +   (fish) => fish.position.minus(centre).angleTo(fish.velocity) > 0,
    + ).length;
    + return (2 * (clockwise / school.length) - 1) ** 2;
