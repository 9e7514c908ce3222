title: Overskriv, og byg videre
text: |
  `a` og `b` har begge typen `Fish`, men `a` er en kuglefisk. Så `a` tegnes af `draw` i `Puffer`.

  Sæt bassinet på pause, klik på kuglefisken, og tryk på **Trin for trin**. Så ser du søgningen efter hver metode: `draw` bliver fundet i `Puffer` og `update` i `Fish`.

  En metode, der overskriver en anden, kan stadig køre den arvede ved at kalde den med `super.` foran.
change: |
  Tilføj `super.draw(p);` som sidste linje i kuglefiskens `draw`.
done: Nu har kuglefisken både sin egen cirkel og den trekant, den arver.
