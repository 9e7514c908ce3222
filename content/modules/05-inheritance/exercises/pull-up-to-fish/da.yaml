title: Flyt det op i Fish
task: |
  Nogen har lavet `HunterFish` ved at kopiere `PreyFish`.

  1. Lad begge klasser **arve** fra `Fish`.
  2. Flyt alt det fælles op i `Fish`, også konstruktøren.
  3. Slet kopierne.

  Bassinet skal se ud præcis som før. Følg med på fanen **Diagram** undervejs.
goal: Det samme bassin som før. Kun koden er ændret, og den er cirka halvt så lang.
hints:
  - Skriv først `extends Fish` efter begge klassenavne. Editoren viser bølgestreger, indtil konstruktørerne er flyttet.
  - Klip attributterne, konstruktøren, `update` og `draw` ud af `PreyFish`, og sæt dem ind i `Fish`. Slet så de samme linjer i `HunterFish`.
  - Når du er færdig, har `PreyFish` kun `dart` tilbage, og `HunterFish` har kun `grow`.
success: Samme adfærd med halvt så meget kode. En fejl i `update` skal nu kun rettes ét sted.
checks:
  extends: Begge arver fra `Fish`
  lifted: Det fælles står i `Fish`
  special: Det særlige bliver nede
  same: De svømmer som før
messages:
  special-changed: "`{method}` gør ikke længere det samme som før."
  not-a-fish: "`{name}` arver ikke fra `Fish` endnu."
  not-lifted: "`Fish` har ingen `{method}` endnu, selvom begge slags fisk skal bruge den."
  copy-left: "`{name}` har stadig sin egen kopi af `{method}`. Den kan arves fra `Fish`."
  declared-again: "`{name}` erklærer `{attribute}` igen, så den arvede attribut mister sin værdi. Slet den linje."
  too-high: "`{method}` står i `Fish`, så begge slags fisk får den. Før var det kun `{name}`, der havde den."
  lost: "`{name}` har mistet sin `{method}`."
  constructor-left: En almindelig `Fish` gemmer ikke sin position. Attributterne og konstruktøren er også fælles.
  constructor-copy: "`{name}` har stadig sin egen konstruktør. Slet den: En underklasse uden konstruktør bruger den, der står i `Fish`."
  changed: Et `{name}`-objekt svømmer ikke som før eller ser anderledes ud. Er en linje blevet væk undervejs?
