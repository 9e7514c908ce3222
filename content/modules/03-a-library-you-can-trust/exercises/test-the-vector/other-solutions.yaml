by-properties:
  edit: |
    - const a = new Vector(3, 4);
    - ...
    - expectVector('plus leaves a alone', a, 3, 4);
    + const v = new Vector(-1, 2);
    + const w = new Vector(5, 1);
    + expectVector('there and back', v.plus(w).minus(w), -1, 2);
    + expectNumber('v is as it was', v.x, -1);
    + expectNumber('nothing', w.minus(w).normalized().length(), 0);
    + expectNumber('no stretch', w.limited(99).distanceTo(w), 0);
