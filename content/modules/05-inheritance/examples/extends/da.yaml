title: "Ét ord: extends"
text: |
  Klassen `Snail` (snegl) er tom, men der står `extends Animal`, så den arver `x`, `y` og `draw`.

  Den arver også konstruktøren. En underklasse uden egen konstruktør bruger superklassens. Derfor virker `new Snail(100)`.

  Krabben `Crab` tilføjer sin egen metode. Den bruger `this.x`, som om den var erklæret i `Crab`.

  Se også på fanen **Diagram**.
change: |
  Kun krabben bevæger sig. Klip `update` ud af `Crab`, og sæt den ind i `Animal`.
done: Nu bevæger begge sig, og `update` står stadig kun ét sted. Det var generalisering.
