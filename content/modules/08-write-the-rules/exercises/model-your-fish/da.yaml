title: Lav en model af din fisk
task: |
  Tilføj din egen klasse, der **arver fra** `SchoolingFish`. Giv den en **attribut**, som din regel får brug for, og en
  **ny metode** til reglen, der returnerer en `Vector`. Tag også `steer` og `draw` med, for dem skal du overskrive.
  Se så på **Kodeskelet**.
hints:
  - Tryk på »Tilføj en klasse«, giv den et navn, og vælg `SchoolingFish` under »Arver fra«.
  - En attribut er noget, hver fisk husker, for eksempel `favouriteDepth` af typen `number`. En regel er en metode, for eksempel `keepDepth`, der returnerer `Vector`.
  - "Du skal bruge tre metoder: din regel, `steer`, der har parameteren `neighbours: Fish[]` og returnerer `Vector`, og `draw`, der har `p: Pen` og returnerer `void`."
success: En god model. Husk navnene, eller kopiér fra skelettet, når du skriver klassen nedenfor.
checks:
  subclass: Den arver fra `SchoolingFish`
  attribute: Den har en attribut
  rule: Den har sin egen regel
  overrides: Den overskriver `steer` og `draw`
messages:
  no-class: Du har ikke din egen klasse i diagrammet endnu.
  not-a-subclass: "`{name}` arver ikke fra `SchoolingFish`, så klassen får ikke dine tre regler."
  no-attribute: "`{name}` har ikke sin egen attribut. Hvad skal hver fisk huske, for at din regel kan virke?"
  inherited-attribute: "`{name}` arver allerede `{attribute}` fra `Fish`. I en underklasse står kun det nye."
  no-rule: "`{name}` har ingen ny metode endnu. En regel er noget, fisken gør, så den skal have sit eget navn og stå blandt metoderne, ikke blandt attributterne."
  rule-returns: En regels resultat bliver lagt til hastigheden. Hvilken type skal `{method}` returnere?
  no-steer: Din regel ville aldrig blive kaldt. Hvilken arvet metode lægger reglerne sammen?
  no-draw: "`{name}` ville ligne alle andre fisk. Hvilken metode skal klassen overskrive?"
