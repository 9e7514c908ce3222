title: Fisk, der kender vejen
task: |
  Lad en **andel** af fiskene kende vejen: Sæt `isInformed` tilfældigt, når hver fisk bliver lavet. En fisk, der kender vejen, lægger et lille
  træk mod `FOOD` (længde cirka 0,15) til sin sædvanlige styring. De andre ved ikke, at der er foder. Find så ud af, hvor lille
  andelen kan være, hvis stimen stadig skal finde det.
goal: Nogle få grønne fisk kender vejen, og hele stimen når frem til foderet.
hints:
  - "`random() < share` er `true` for omtrent den andel af fiskene."
  - "`seekFood` returnerer `Vector.zero`, medmindre `this.isInformed` er sand. Er den det, returneres pilen til `FOOD` med en længde på cirka 0,15."
  - Husk at lægge den til i `steer` med `super.steer(neighbours).plus(…)`.
success: Ingen fisk ved, hvem der kender vejen, og ingen er leder. Viden om vejen breder sig alene gennem justering og samhørighed.
checks:
  share: En andel kender vejen
  pull: Kun de styrer mod foderet
  follows: Stimen følger med
messages:
  loses-school: En fisk, der kender vejen, får ikke længere hele sin sædvanlige styring. Trækket skal lægges til styringen, og kun trækket skal gøres kort.
  nobody: Lige når fiskene er lavet, kender ingen af dem vejen. Får `isInformed` en tilfældig værdi på det tidspunkt?
  all-or-none: I hver kørsel kender enten alle fiskene vejen eller ingen af dem. Får hver fisk sit eget tilfældige tal?
  wrong-share: Når andelen er {share}, kender {percent} % af fiskene vejen.
  no-pull: En fisk, der kender vejen, styrer præcis som de andre. Bliver `seekFood` lagt til i `steer`?
  wrong-way: En fisk, der kender vejen, styrer ikke mod foderet.
  too-hard: Trækket mod foderet har længden {length}. Det skal være cirka 0,15.
  everyone-knows: De fisk, der ikke kender vejen, styrer også mod foderet.
  not-followed: De fisk, der kender vejen, finder foderet, men de andres afstand til det er i gennemsnit {distance}. Er trækket cirka 0,15, og får alle fiskene stadig deres sædvanlige styring?
