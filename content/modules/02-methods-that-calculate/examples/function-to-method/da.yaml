title: Fra funktion til metode
text: |
  `mirrored` spejler et punkt over på den anden side. Den står her to gange: som metode og som almindelig funktion.

  Der sker tre ting, når funktionen bliver til en metode:

  - Den flytter ind i klassen.
  - Ordet `function` forsvinder.
  - Den første parameter, `v`, forsvinder også, og `this` bruges i stedet.
change: |
  Kald *metoden* på vektoren i sidste linje: Skriv `.mirrored(500)` efter `new Vector(400, 280)`.
done: "`mirrored(v, 500)` og `v.mirrored(500)` giver samme svar."
