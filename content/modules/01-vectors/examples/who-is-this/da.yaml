title: Hold øje med this
text: |
  `grow` er en metode. Den står inde i klassen, uden ordet `function` foran.

  Efter parentesen står typen på det, den returnerer. `void` betyder »ingenting«.

  Tryk på **Trin for trin** og så på **Næste trin**, til du er inde i `grow`. På billedet peger `this` og `a` på den samme `Bubble`-kasse. Du kommer tilbage med ✕ over koden.
change: |
  Tilføj en linje, der får `b` til at vokse med 100. Sæt den under linjen, der laver `b`.
done: Den samme metode kørte to gange. `this` var `a` første gang og `b` anden gang.
