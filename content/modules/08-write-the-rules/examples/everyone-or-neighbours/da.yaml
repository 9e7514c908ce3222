title: To lister
text: |
  I dit akvarium har en fisk to lister af typen `Fish[]`:

  - `everyone`, alle fisk i bassinet. Det er den, `steer` får.
  - `this.neighbours`, kun dem, fisken kan se. Det er den, en regel skal bruge.

  Editoren kan ikke advare dig, hvis du bruger den forkerte liste.

  `ahead` er et lille skub fremad. Det holder stimen i gang, så det får du måske også brug for.
change: |
  Alle fisk er langsomme, selv når de er alene. Giv reglen `this.neighbours`.
done: Nu er det kun fisk i trængsel, der sætter farten ned.
