along-the-bottom:
  edit: |
    - position = position.plus(new Vector(2, -3));
    + position = position.plus(new Vector(3, 2));

    - position = position.plus(new Vector(2, -1));
    - ...
    - position = position.plus(new Vector(5, -4));
    - swimTo(position);
    + const right = new Vector(11, 0);
    + const up = new Vector(-1, -8);
    + swimTo(position.plus(right));
    + swimTo(position.plus(right).plus(up));
