title: Find møllen
task: |
  Skriv `millScore`. Den skal give en mølle en score fra 0,7 til 1, uanset om møllen drejer med eller mod uret. En stime og en sværm må højst få
  0,35.

  Du kan kopiere funktionen `vote` fra fanen Eksempel, men enhver idé, der virker, er rigtig.
goal: En stime, en mølle og en sværm side om side, hver med din score nedenunder. Kun møllen scorer højt.
hints:
  - Tænk på pilen fra midtpunktet ud til én fisk. Hvilken vej svømmer fisken i forhold til den pil, når den er i en mølle?
  - "`outwards.angleTo(fish.velocity)` er cirka en kvart omgang for hver fisk i en mølle og har samme fortegn for dem alle. I en sværm er vinklen lige så tit negativ som positiv."
  - Lad hver fisk stemme, 1 for den ene vej og −1 for den anden. Det gør `Math.sin` af vinklen. Tag gennemsnittet, og fjern først derefter fortegnet.
success: Du har bygget et instrument, der ser det, orden ikke kan. Forskere, der studerer rigtige fisk, bruger et lignende tal og kalder det rotation.
checks:
  mill: En mølle scorer højt
  other-way: Også når den drejer den anden vej
  school: En stime scorer lavt
  swarm: En sværm scorer lavt
messages:
  no-number: "`millScore` skal returnere ét almindeligt tal. Er der et `return`, og giver det et tal og ikke en vektor eller NaN?"
  out-of-range: Denne gruppe scorer {score}, men skalaen går kun til 1. Vokser din score med antallet af fisk eller med deres fart eller afstand?
  misses-the-mill: Denne mølle drejer med uret og scorer {score}, men skal have mindst 0,7. Hvad har alle dens fisk til fælles, set fra midtpunktet?
  one-way-only: En mølle, der drejer med uret, scorer højt, men denne drejer mod uret og får {score}. Den er lige så meget en mølle.
  likes-schools: Disse fisk svømmer alle samme vej og scorer {score}. Nogle passerer midtpunktet med uret, andre mod uret. De bør ophæve hinanden. Fjerner din kode deres fortegn med `Math.abs` eller et kvadrat, før den lægger dem sammen?
  likes-swarms: Denne sværm scorer {score}. Fiskene svømmer i alle retninger som i en mølle, men de er ikke enige om en vej rundt om midtpunktet. Hvordan ligger hver fisks retning i forhold til pilen fra midtpunktet ud til den?
