title: Tegn det selv
text: |
  `show` sætter et objekt ned i bassinet, som er 800 bredt og 500 højt. I hvert skridt kalder bassinet objektets `draw` (tegn) og så dets `update` (opdatér).

  `draw` får en pen, `p`. `p.fill` vælger en farve. `p.circle` skal have et x, et y og en bredde.

  `show` og `Pen` kommer fra kursets eget bibliotek, `'schooling'`.
change: |
  `update` flytter boblen, men `draw` tegner den altid ved y = 250. Tegn den ved dens eget y.
done: Den stiger. `update` ændrer tallene, og `draw` skal bruge dem.
