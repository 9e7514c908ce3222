title: En test, der intet fanger
text: |
  `expectVector` får et navn, en vektor og det x og y, som vektoren bør have. Bassinet viser et flueben, hvis det passer.

  Denne `Vector` har en fejl: Dens `times` lægger sammen. Alligevel består testen, for både 2 + 2 og 2 · 2 er 4.
change: |
  Test (3; 1) gange 2 i stedet. Husk også at ændre de to forventede tal.
done: Testen fejler, og det er godt. Den har fanget fejlen.
