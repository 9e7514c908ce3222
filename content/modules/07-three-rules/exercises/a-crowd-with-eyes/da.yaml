title: En flok med øjne
task: |
  1. Sæt **mindst 30** fisk af samme art ud i dit bassin. Brug `for (let i = 0; i < 30; i++)`, og vælg stederne med `random`.
  2. **Sæt skelettet ind** i `Fish`, og udfyld hullerne. `canSee` er sand for en fisk, der er tæt på, men aldrig for fisken
     selv. `findNeighbours` laver en liste over dem, den kan se.
  3. Lad `update` gemme listen i `this.neighbours`. Den skal bruges i modul 8.

  Klik så på en fisk. Der skal gå streger til dens naboer.
goal: Fyrre guppyer. De svømmer som før, men nu ved hver af dem, hvem der er i nærheden.
hints:
  - En løkke i `main.ts` kan lave de 30 fisk. Sæt hver af dem et tilfældigt sted.
  - Afstanden til den anden fisk er `this.position.distanceTo(other.position)`. `findNeighbours` ligner `findFood` under Eksempel.
  - Skriv `this.neighbours = this.findNeighbours(everyone);` i `update`. Har din `update` ikke en liste som parameter, så se punkt 3 i »Giv dine fisk adfærd« i modul 6.
success: Det er løkken i løkken. Akvariets løkke er den ydre, og din er den indre.
checks:
  swims: De svømmer og bliver i bassinet
  crowd: Der er 30 af samme art
  eyes: Hver fisk ser sine naboer
messages:
  too-few: Den art, du har flest af, tæller {count} fisk. Reglerne kræver en flok på mindst 30.
  blind: Mens fiskene svømmer, giver `canSee` aldrig `true` for en anden fisk. Fører `update` til et kald af `this.canSee(other)`? Og kan det returnere `true` for en fisk, der er tæt på?
  sees-itself: En fisk tæller sig selv med blandt sine naboer, for den er altid tæt nok på.
  sees-far: Dine fisk ser dem, der er langt væk, og overser dem, der er tæt på. Hvilken vej vender sammenligningen i `canSee`?
  sees-all: Hver fisk ser alle de andre, uanset hvor langt væk de er.
  in-one-place: Alle dine fisk er næsten samme sted, så hver af dem ser alle de andre. Lad dem starte hver sit sted med `random` i `main.ts`.
  wrong-list: En fisk kan se {seen} {seen?anden|andre}, men det svarer ikke til dens liste over naboer. Listen har længden {listed}.
  list-grows: En fisk kan se {seen} {seen?anden|andre}, men der står {listed} i dens liste over naboer, nogle af dem mange gange. Starter listen tom i hvert skridt?
  sees-past: En fisk ser en anden i afstanden {far}, men overser en i afstanden {near}, selvom den er mindre ude til siden. Måler `canSee` afstanden mellem de to positioner?
