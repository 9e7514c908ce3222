title: Et nøgletal for stimen
text: |
  Et nøgletal for stimen beregnes af en funktion, der får hele stimen og returnerer ét tal.

  Denne skal give gennemsnitsfarten. Ingen fisk er hurtigere end 3,5, så tallet i bassinet kan ikke passe.

  Din funktion skal følge de samme tre punkter, men lægge vektorer sammen. `v.normalized()` er `v` med længden 1, og nulvektoren forbliver nul.
change: |
  Gør punkt 3 færdigt: Dividér summen med antallet af fisk.
done: Nu afhænger tallet ikke af, hvor mange fisk der er.
