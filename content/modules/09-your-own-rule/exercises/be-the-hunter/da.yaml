title: Vær jægeren
task: |
  Her skal du bruge et tastatur. Tryk på Kør, klik på bassinet, og hold venstre piletast nede. Få de **tre andre piletaster** til også at styre gedden. Når ingen tast
  er nede, skal den **strejfe om** med `noise`. Lad den til sidst **springe** derhen, hvor du klikker.
goal: Klik på bassinet her, og styr gedden med piletasterne. Får den lov at passe sig selv, svømmer den i bløde buer.
hints:
  - Tasterne hedder `'ArrowRight'`, `'ArrowUp'` og `'ArrowDown'`. Husk, at y vokser nedad.
  - Ingen tast er nede, når `way` har længden 0. Lav så en vinkel ud fra `noise(this.aquarium.steps / 100)`, der ligger mellem 0 og 1, og returnér `Vector.fromAngle(angle, 0.1)`. Gang med cirka 12, så vinklen kan nå hele vejen rundt.
  - Skriv `const place = click();` i `swim`. Hvis `place` ikke er `undefined`, så gem stedet i `this.position`.
success: Spol tilbage, så bliver dine tastetryk og klik afspillet igen. Det hele virker også i Mit akvarium, hvor en fisk kan være dit eget billede.
checks:
  keys: De fire piletaster styrer den
  wanders: Ellers strejfer den om
  jumps: Den springer hen til et klik
messages:
  no-pike: Der er ingen jægerfisk i bassinet.
  key-ignored: Der sker ikke noget, mens `{key}` er nede.
  wrong-way: Mens `{key}` er nede, svømmer gedden ikke den vej. Vokser y nedad i dine vektorer?
  straight: Når ingen tast er nede, holder gedden næsten samme retning. Får `noise` et nyt tal i hvert skridt, og kan vinklen nå hele vejen rundt?
  shivers: Når ingen tast er nede, drejer gedden skiftevis til højre og venstre fra skridt til skridt. `noise` er kun blød, hvis det tal, den får, ændrer sig langsomt, som antallet af skridt divideret med 100.
  no-jump: Efter et klik er gedden ikke der, hvor der blev klikket.
