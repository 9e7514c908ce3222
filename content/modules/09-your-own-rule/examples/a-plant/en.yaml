title: Parts that know their whole
text: |
  A plant has a list of leaves. Its constructor makes them with `new Leaf(this)`, which tells each leaf which plant it is on.

  So the link goes both ways. You can see both lines in the **Diagram** tab.

  What all the leaves share is stored once, in the plant. A leaf reaches it through `this.plant`.
change: |
  The leaves are white. Make each use the colour of its plant.
done: Twelve leaves, and only two colours are stored.
edit: |
  - p.fill('white');
  + p.fill(this.plant.colour);
miss: |
  - p.fill('white');
  + p.fill('seagreen');
