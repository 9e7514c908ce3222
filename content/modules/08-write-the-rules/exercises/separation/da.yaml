title: Skriv separation
task: |
  `PoliteFish` arver din samhørighed, så fiskene samler sig og svømmer lige gennem hinanden. Læg pile sammen, én for
  hver nabo, der er for tæt på. Pilen går **fra naboen til denne fisk**. Returnér summen gange
  `this.flock.separation`. Med `this.isTooClose(other)` spørger du, om en nabo er i den beskyttede zone.
formula: \separation{\vec s} = \separation{w} \cdot \sum_{\text{for tæt på}} (\vec p - \vec p_i)
goal: Fiskene sværmer stadig, men hver af dem har lidt plads omkring sig.
hints:
  - Du skal igen bruge en sum og en løkke, denne gang med en `if` indeni. Der er intet gennemsnit, så du skal ikke dividere.
  - Pilen fra `other` til denne fisk er `this.position.minus(other.position)`.
  - "Inde i løkken: `if (this.isTooClose(other)) { sum = sum.plus(…); }`. Først efter løkken returnerer du summen gange styrken."
success: To regler er på plads. Samhørighed trækker, separation skubber, og fiskene holder den afstand, hvor de to er lige stærke.
checks:
  one: Én fisk for tæt på
  far: En fisk, der ikke er for tæt på
  several: Flere for tæt på
  alone: Ingen naboer
  random: 40 tilfældige situationer
messages:
  reversed: Din fisk styrer lige mod den, der er for tæt på, så du trækker fra i forkert rækkefølge. Pilen fra A til B er B minus A.
  everyone-counts: Din fisk svømmer væk fra alle naboer, også dem uden for dens beskyttede zone.
  only-far: Din fisk svømmer væk fra de naboer, der er langt nok væk, og ignorerer dem, der er for tæt på.
  returns-in-loop: Din fisk reagerer på én nabo og ser aldrig på resten. Står der et `return` inde i løkken? Det afslutter hele metoden.
  last-only: Kun den sidste af de nære naboer tæller. Bliver summen erstattet i hvert gennemløb i stedet for at vokse?
  averaged: Dit svar er gennemsnittet af pilene. Her skal de bare lægges sammen, så to fisk, der er for tæt på, skubber hårdere end én.
  no-strength: Retningen er rigtig, men skubbet er alt for hårdt. Styrken mangler, som om den var 1.
  fixed-strength: Det passer kun til én bestemt styrke. Brug flokkens eget tal, så skyderen kan ændre det.
  places-not-arrows: Dit svar bygger på summen af naboernes positioner, og de er steder i bassinet. Hver nabo skal give en pil mellem naboen og denne fisk.
