worked-out:
  edit: |
    - const velocityX = 4;
    - const velocityY = -2;
    + const velocityX = (500 - x) / 100;
    + const velocityY = (100 - y) / 100;
