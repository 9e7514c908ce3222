title: Hvilken vej rundt?
text: |
  `a.angleTo(b)` er den vinkel i radianer, `a` skal dreje for at pege som `b`. Med uret er positivt.

  En fisk, der svømmer rundt om midtpunktet, er drejet en kvart omgang fra pilen `outwards` (udad). Det er 1,57 den ene vej og −1,57 den anden.

  `Math.sin` giver 1 og −1 for de to. For en fisk, der svømmer lige ind eller ud, giver den 0.

  Senere får du måske brug for `Math.abs`, der fjerner minusset fra et tal.
change: |
  Returnér `Math.sin(angle)`.
done: Nu stemmer hver fisk 1, −1 eller 0. Tænk over, hvad stemmerne i en mølle giver tilsammen.
