title: Byg på det, du har
task: |
  Musemarkøren er en lampe, som skal lyse på fiskene i nærheden. Tilføj to metoder, der returnerer tal.

  1. `length(): number` giver vektorens længde.
  2. `distanceTo(other: Vector): number` giver afstanden til den anden position. Den behøver ingen kvadratrod, hvis den
     kalder metoder, du allerede har.
formula: '|\vec a| = \sqrt{a_x^2 + a_y^2}'
goal: Fiskene tæt på lampen bliver gule. Længden af den grønne pil står øverst.
hints:
  - "`length` ligner `diagonal` under Eksempel, bare med `this.x` og `this.y`."
  - Til afstanden skal du først lave pilen mellem de to positioner med `minus`.
  - "Pilen er `other.minus(this)`. Kald `length()` på den, og returnér svaret."
success: Pythagoras står kun ét sted, og `distanceTo` genbruger formlen. Er den ene metode rigtig, er den anden det også.
checks:
  length: Længden af (3; 4)
  lengths: 30 tilfældige længder
  distance: Den første afstand
  distances: 30 tilfældige afstande
messages:
  no-root: Det er længden i anden. Du mangler sidste del af Pythagoras.
  not-squared: Dit svar er de to sider lagt sammen. Pythagoras lægger deres kvadrater sammen og tager én kvadratrod, nemlig af summen.
  caret: I kode betyder `^` ikke »opløftet i«. Gang tallet med sig selv.
  lengths-subtracted: Dit svar er forskellen på de to længder. To fisk kan være lige langt fra hjørnet og alligevel langt fra hinanden.
  sum-not-difference: Dit svar er længden af summen. Pilen fra én position til en anden er en differens.
  arrow-not-number: Du returnerer pilen mellem de to positioner. Afstanden er længden af den pil.
  length: Længden skal være {expected}, men din er `{yours}`.
  lengths: Her skal længden være {expected}, men din er `{yours}`.
  distance: Afstanden skal være {expected}, men din er `{yours}`.
  distances: Her skal afstanden være {expected}, men din er `{yours}`.
  second-root: Tallene er rigtige, men `distanceTo` tager selv en kvadratrod. Opgaven skal løses uden. Hvilke to af dine metoder kan klare det?
  working-length: Hver af koordinaterne, {ax} og {ay}, ganges med sig selv. De to kvadrater lægges sammen, og længden er kvadratroden af summen.
  working-distanceTo: Pilen fra denne position til den anden er {gap}. Afstanden er længden af den pil.
