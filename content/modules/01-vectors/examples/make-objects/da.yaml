title: Lav nogle objekter
text: |
  `new Bubble(60)` laver ét objekt ud fra klassen `Bubble`. Programmet gør det to gange, så det har to objekter.

  Efter et punktum står noget, der hører til objektet. `a.size` er størrelsen på `a`, og `a.grow(50)` får `a` til at vokse.

  Kun `a` vokser. Boblen `b` har sin egen størrelse.
change: |
  Lav en tredje boble, `c`, så stor du vil. Vis den med `showBubble`.
done: Én klasse, tre objekter. Hvert `new` laver ét til.
