title: Skriv samhørighed
task: |
  Fiskene her ignorerer hinanden, fordi deres `cohesion` altid returnerer nulvektoren. Få den til at returnere pilen fra
  fisken til naboernes midtpunkt, gange styrken `this.flock.cohesion`. En fisk uden naboer skal
  ikke styre. Tryk på **Kør** for at se det, og på **Tjek**, når dit bassin ligner **Mål**.
formula: \cohesion{\vec c} = \cohesion{w} \cdot \Bigl(\,\underbrace{\tfrac{1}{n}\textstyle\sum \vec p_i}_{\text{midtpunkt}} - \;\vec p\,\Bigr)
goal: Fiskene samler sig i en sværm, altså en klump uden fælles retning. De svømmer ikke i stime endnu, for de har kun én regel.
hints:
  - "Følg de fem punkter under Eksempel: Se, om fisken er alene, læg sammen, dividér, træk fra, og gang. Her lægger du hele positioner sammen, så summen starter som `Vector.zero`."
  - Skriv `sum = sum.plus(other.position)` i løkken. Efter løkken er midtpunktet `sum.dividedBy(neighbours.length)`.
  - Pilen fra A til B er `b.minus(a)`. Du skal bruge den fra `this.position` til midtpunktet. Slut af med `.times(this.flock.cohesion)`, og returnér resultatet.
success: Det er samhørighed. Klik på en fisk i sværmen, og se den pil, din kode giver den.
checks:
  one: Én nabo
  several: Flere naboer
  alone: Ingen naboer
  random: 40 tilfældige situationer
messages:
  reversed: Din pil peger direkte væk fra naboerne, så du trækker fra i forkert rækkefølge. Pilen fra A til B er B minus A.
  mean-itself: Du returnerer midtpunktet, som er et sted i bassinet. Fisken skal bruge pilen fra sin egen position hen til det sted.
  mixed-fields: Du har en position på den ene side af minusset og en hastighed på den anden. Skal du have pilen mellem to steder, må begge dele være steder.
  subtracts-neighbour: Din pil går fra en nabo til midtpunktet. Den skal starte ved den fisk, der styrer.
  other-field: Dit svar bygger på gennemsnittet af naboernes hastigheder. Samhørighed handler om, hvor de er, ikke om, hvordan de bevæger sig.
  no-strength: Retningen er rigtig, men fisken prøver at nå hele vejen på ét skridt. Styrken mangler.
  fixed-strength: Det passer kun til én bestemt styrke. Brug flokkens eget tal, så skyderen kan ændre det.
  other-strength: Retningen er rigtig, men du ganger med en anden regels styrke.
  not-divided: Dit svar bygger på summen af positionerne og ikke på gennemsnittet. Jo flere naboer, jo mere forkert bliver det.
  counts-itself: Din pil er lidt for kort, som om fisken talte sig selv med blandt naboerne. Det skal kun være de andres midtpunkt.
  one-too-few: Dit svar ser ud, som om summen er divideret med én mindre end antallet af naboer. Listen indeholder kun de andre, så ingen skal trækkes fra.
  minus-one-outside: Dit midtpunkt er forkert, fordi 1 bliver trukket fra efter divisionen. `sum / n - 1` er ikke `sum / (n - 1)`, og listen indeholder alligevel kun de andre.
  returns-in-loop: Kun den første nabo tæller. Står der et `return` inde i løkken? Det afslutter hele metoden.
  last-only: Kun den sidste nabo tæller. Bliver summen erstattet i hvert gennemløb i stedet for at vokse?
  sum-stays-zero: Alle fisk svømmer mod hjørnet i (0; 0), som om summen af positionerne var nul. Bliver resultatet af `plus` gemt? Metoden ændrer ikke vektoren, men returnerer en ny.
  velocity-when-alone: En fisk, der er alene, får sin egen hastighed tilbage. Det, en regel returnerer, bliver lagt til hastigheden, så det ville fordoble farten.
  zero-mean-when-alone: En fisk, der er alene, svømmer mod hjørnet i (0; 0). Uden naboer er der intet midtpunkt og derfor ikke noget at styre mod.
