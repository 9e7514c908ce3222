newest-goes:
  edit: |
    - const lying: Food[] = [];
    + let count = 0;

    -   if (flake.isOnBottom()) lying.push(flake);
    - }
    - if (lying.length > 5) lying[0].isEaten = true;
    +   if (flake.isOnBottom()) count++;
    +   if (flake.isOnBottom() && count > 5) flake.isEaten = true;
    + }
