title: Skriv justering
task: |
  `SchoolingFish` arver begge dine regler og mangler kun én. Returnér naboernes gennemsnitshastighed minus
  fiskens egen, gange `this.flock.alignment`. En fisk uden naboer skal ikke styre. Tryk så på **Kør**, og giv
  dem et par sekunder.
formula: \alignment{\vec a} = \alignment{w} \cdot \Bigl(\,\underbrace{\tfrac{1}{n}\textstyle\sum \vec v_i}_{\text{gennemsnit}} - \;\vec v\,\Bigr)
goal: Fiskene samler sig, holder lidt afstand og svømmer rundt i bassinet som én stime.
hints:
  - Åbn `cohesion.ts`. Justering er bygget op på præcis samme måde.
  - Samhørighed spørger, hvor naboerne er. Justering spørger, hvordan de bevæger sig. Hvilken attribut fortæller det?
  - Læg alle `other.velocity` sammen, og dividér med antallet af naboer. Træk fiskens egen `this.velocity` fra, og gang med styrken.
success: Det er en stime, og alle tre regler er din egen kode. Træk Justering ned på 0, se stimen gå i opløsning, og få den tilbage igen.
checks:
  one: Én nabo
  several: Flere naboer
  agreed: Alle svømmer samme vej
  alone: Ingen naboer
  random: 40 tilfældige situationer
messages:
  reversed: Din fisk styrer væk fra naboernes hastighed, så du trækker fra i forkert rækkefølge. Det skal være det, den vil have, minus det, den har.
  mean-itself: Du returnerer selve gennemsnitshastigheden, så selv en fisk, der allerede følger de andre, sætter farten op. Styring er forskellen mellem det, den vil have, og det, den har.
  subtracts-neighbour: Dit svar er gennemsnittet minus en nabos hastighed. Det er denne fisk, der skal styre. Hvilken hastighed skal du så sammenligne med?
  mixed-fields: Du har en position på den ene side af minusset og en hastighed på den anden. Står der en `position` tilbage fra samhørighed?
  other-field: Det her er samhørighed igen, for det bruger positioner. Justering handler om, hvordan naboerne bevæger sig.
  no-strength: Retningen er rigtig, men fisken overtager gennemsnitshastigheden på ét skridt. Styrken mangler.
  fixed-strength: Det passer kun til én bestemt styrke. Brug flokkens eget tal, så skyderen kan ændre det.
  other-strength: Retningen er rigtig, men du ganger med en anden regels styrke. Står der et ord tilbage fra samhørighed?
  not-divided: Dit svar bygger på summen af hastighederne og ikke på gennemsnittet. Jo flere naboer, jo kraftigere styrer fisken.
  counts-itself: Din pil er lidt for kort, som om fisken talte sig selv med blandt naboerne. Kun de andre skal med i gennemsnittet.
  one-too-few: Dit svar ser ud, som om summen er divideret med én mindre end antallet af naboer. Listen indeholder kun de andre, så ingen skal trækkes fra.
  minus-one-outside: Dit gennemsnit er forkert, fordi 1 bliver trukket fra efter divisionen. `sum / n - 1` er ikke `sum / (n - 1)`, og listen indeholder alligevel kun de andre.
  returns-in-loop: Kun den første nabo tæller. Står der et `return` inde i løkken? Det afslutter hele metoden.
  last-only: Kun den sidste nabo tæller. Bliver summen erstattet i hvert gennemløb i stedet for at vokse?
  sum-stays-zero: Reglen bremser kun, som om summen af hastighederne var nul. Bliver resultatet af `plus` gemt? Metoden ændrer ikke vektoren, men returnerer en ny.
  velocity-when-alone: En fisk, der er alene, får sin egen hastighed tilbage. Det, en regel returnerer, bliver lagt til hastigheden, så det ville fordoble farten. Hvilken vektor betyder »ingen ændring«?
  zero-mean-when-alone: En fisk, der er alene, bremser, som om dens naboer stod stille. Uden naboer er der ikke nogen at rette sig efter.
