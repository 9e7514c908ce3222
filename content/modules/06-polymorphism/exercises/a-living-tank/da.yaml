title: Giv dine fisk adfærd
task: |
  Gør som under **Eksempel**. Kør efter hvert punkt.

  1. **Sæt skelettet ind**: et `Aquarium` og `steer` i `Fish`.
  2. I `main.ts`: Læg dine fisk i et `Aquarium`, og vis det med `show`.
  3. Kopiér eksemplets `update` til `Fish`. Sæt `TURN` til `0.25`.
  4. Overskriv `steer` i én art. Hold vektorens længde under 0,25. Flygter arten, så overskriv `isHunter` i dens jæger.
  5. Overskriv `draw` i én art, og importér `Pen`.
goal: Ét af mange svar. Guppyerne flygter fra den store, grønne fisk, som har tænder og følger efter dem.
hints:
  - Importér `Aquarium` i `main.ts`, og lav et. Ret hvert `show(…)` til `aquarium.add(…)`, og slut med `show(aquarium);`.
  - En arts fil skal importere alt, hvad den bruger, for eksempel `Pen` til `draw`. Den korteste `draw` kalder `super.draw(p)` og tilføjer så en figur.
  - Skal fisken flygte, så gennemløb `everyone`, som du gennemløb `aquarium.fish`. Lad den farlige art overskrive `isHunter`. Din `Fish` har ingen `canSee` endnu, så sammenlign afstanden med et tal.
success: Nu har dine fisk adfærd. Klik på en af dem, så bliver din egen metode tegnet som en pil.
checks:
  swims: De svømmer og bliver i bassinet
  look: En art overskriver `draw`
  behaviour: En art styrer på sin egen måde
messages:
  fish-escapes: Efter {seconds} {seconds?sekund|sekunder} har et `{className}`-objekt forladt bassinet og er ikke kommet tilbage. Skubbet fra væggen skal være stærkere end styringen. Sæt `TURN` i din `Fish` op til `0.25`, eller styr blidere.
  no-own-draw: Ingen art i bassinet overskriver `draw` endnu.
  no-own-steering: Endnu bliver ingen fisk i bassinet styret af en metode i sin underklasse. Hvis du har skrevet en, kalder `update` den så?
