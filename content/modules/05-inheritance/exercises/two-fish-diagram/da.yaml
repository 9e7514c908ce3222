title: Modellér jæger og bytte
task: |
  Byg et diagram med `Fish`, `PreyFish` og `HunterFish`, og skriv **intet to gange**.

  *Begge slags har `position` og `velocity` og metoderne `update` og `draw`. En byttefisk kan flygte (`flee`). En jæger tæller, hvor mange den
  har ædt (`eaten`), og kan vokse (`grow`).*

  Tryk på **Tilføj en klasse**, og vælg superklasse under **Arver fra**. Navnene er nok: Spring bare typer og andre valg over. **Kodeskelet** viser dit diagram som kode.
hints:
  - Tilføj de to klasser, og vælg `Fish` under »Arver fra« for dem begge.
  - Alt, hvad beskrivelsen siger om begge slags, skal stå i `Fish` og kun der.
  - "`Fish` får to attributter og to metoder. `PreyFish` får én metode. `HunterFish` får én attribut og én metode."
success: Alt står kun én gang, i den klasse, hvor det gælder. Trekanterne blev til `extends`.
checks:
  classes: Begge slags arver fra `Fish`
  shared: Det fælles står i `Fish`
  special: Det særlige står i underklassen
messages:
  no-class: Diagrammet har ingen `{name}` endnu.
  not-a-fish: "`{name}` er ikke en underklasse af `Fish`, så den arver ingenting."
  hunter-is-prey: Din jæger arver fra byttefisken, så den får også `flee`. Er en jægerfisk en slags byttefisk?
  missing: Ingen klasse i diagrammet har `{member}` endnu.
  written-twice: "`{name}` har sin egen `{member}`, men begge slags skal bruge den. Hvor kan du nøjes med at skrive den én gang?"
  too-high: "`{member}` står i `Fish`, så alle slags fisk får den. Kun `{name}` skal have den."
  wrong-class: "`{member}` hører til i `{name}`."
  should-be-attribute: "`{member}` er en værdi, som en fisk har, ikke noget, den gør. Den hører til blandt attributterne."
  should-be-method: "`{member}` er noget, en fisk gør, ikke en værdi, den har. Den hører til blandt metoderne."
