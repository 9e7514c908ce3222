title: Foder, der synker
text: |
  `Flake` er en lille flage fiskefoder.

  En attribut kan indeholde et objekt. Her er `position` en `Vector`.

  Bassinet kalder `update` i hvert skridt, 60 gange i sekundet.

  `plus` returnerer bare en ny vektor. Flagen flytter sig, fordi linje 13 også *gemmer* vektoren i `this.position`.
change: |
  Få flagerne til at drive mod højre, mens de synker.
done: Et lille ryk i hvert skridt ligner en glidende bevægelse.
