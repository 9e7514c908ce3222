title: En regel med en skyder
text: |
  Reglen her bruges i et bassin som dit. Bevæg musemarkøren gennem vandet.

  `pointer()` giver `undefined`, når musemarkøren er uden for bassinet, så det undersøger reglen først.

  `slider('Curious', 0, 0.2, 0.1)` laver en skyder fra 0 til 0,2, der starter på 0,1. Kaldet returnerer skyderens tal. Bemærk importen i linje 1.
change: |
  Erstat `0.1` i linje 12 med `slider`-kaldet ovenfor.
done: Skyderen er under bassinet. Nu kan du prøve forskellige styrker, mens fiskene svømmer.
