title: Lav om på hastigheden
text: |
  Med samme hastighed i hvert skridt følger en ting en ret linje. Skal den følge en bue, må selve hastigheden ændre sig.

  Derfor har `update` to dele. Først lægger den et lille træk (`pull`) til hastigheden. Så lægger den hastigheden til positionen.

  Begge linjer gemmer deres resultat. Tryk på **Start forfra** ↺ under bassinet for at kaste stenen igen.
change: |
  Lad trækket pege nedad med et y på `0.03`.
done: Et ganske lille træk er nok, for det bliver lagt til igen i hvert skridt.
