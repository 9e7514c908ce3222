title: A rule in five steps
text: |
  This rule is not one of the three. It says: *swim at the same depth as your neighbours*. Two of your rules will take the same five steps.

  But step 4 is not finished. It uses the depth that the fish wants, and forgets the depth that it has. So the arrow always points down.
change: |
  In step 4, subtract `this.position.y` from `meanDepth`.
done: The fish sort themselves into level lines. What it wants, minus what it has.
edit: |
  - const gap = new Vector(0, meanDepth);
  + const gap = new Vector(0, meanDepth - this.position.y);
miss: |
  - const gap = new Vector(0, meanDepth);
  + const gap = new Vector(0, this.position.y - meanDepth);
