title: Where did home go?
text: |
  Only the fish should move, but the two are drawn on top of each other.

  Press **Step through**, and go to line 14. The picture has one `Vector` box, with two arrows that point at it.

  Then take one more step, and watch the box change for both names.
change: |
  Replace `fish.y = 300` with a line that gives `fish` a *new* vector, (100, 300).
done: Two objects now, and home stays where it was. Step through again to see two boxes.
edit: |
  - fish.y = 300;
  + fish = new Vector(100, 300);
miss: |
  - fish.y = 300;
  + fish.x = 300;
