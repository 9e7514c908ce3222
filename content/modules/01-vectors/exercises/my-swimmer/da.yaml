title: Dine egne svømmere
task: |
  Nu skal du selv få noget til at svømme, med din egen `Vector`.

  1. Skriv `update`, så en svømmer flytter sig med sin hastighed i hvert skridt.
  2. I `main.ts` sætter `release` en svømmer ud i bassinet. Sørg for **mindst to**, der svømmer **i hver sin retning**. Vælg selv sted, hastighed og farve,
     fx `'gold'`, `'pink'` eller `'lime'`.
goal: Ét af mange svar. Tre fisk i tre farver krydser bassinet i hver sin retning.
hints:
  - Se på flagens `update` under Eksempel. Det stykke, din svømmer skal flytte sig, ligger allerede i en attribut.
  - "`update` er én linje: `this.position = this.position.plus(…);`, med svømmerens egen hastighed i parentesen."
  - Kopiér den sidste linje i `main.ts`, og giv kopien andre tal og en anden farve.
success: Din klasse, dine objekter, dine fisk. Tilføj så mange, du har lyst til.
checks:
  moves: Den følger sin hastighed
  company: To har hver sin retning
messages:
  stays: Efter `update` er svømmeren samme sted som før. Bliver den vektor, som `plus` returnerer, gemt i `this.position`?
  wrong-move: En svømmer med hastigheden {velocity} flyttede sig {moved} på ét skridt.
  not-a-vector: Efter `update` er svømmerens `position` ikke længere en vektor. Får den det, som `plus` returnerer?
  too-few: Din svømmer flytter sig. Nu skal der være mindst to i bassinet, og der er {count}. Åbn `main.ts`, og tilføj en til.
  same-way: Der er endnu ikke to svømmere med hver sin retning. Hastigheden er vektor nummer to i parentesen.
