title: Et vektorfelt i kode
text: |
  `windAt` får et sted og returnerer en vektor. Mere er et vektorfelt ikke. Hvert blad følger vinden der, hvor det er.

  `Math.sin` svinger blødt op og ned mellem −1 og 1, når argumentet vokser. Derfor er `up` forskellig fra sted til sted.
change: |
  Vinden er ens overalt. Brug `up` som dens y.
done: Bladene bevæger sig i bølger. Prøv et andet tal end 60.
