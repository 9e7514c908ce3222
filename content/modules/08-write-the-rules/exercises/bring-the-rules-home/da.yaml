title: Reglerne i dit akvarium
task: |
  Kopiér dine tre metoder ind i den art, du har flest af. **Behold navnene.** Din `Fish` har hverken `flock` eller `isTooClose`, så brug
  tal:

  - `separation`: `0.03`, for hver `other`, der er tættere på end 22
  - `alignment`: `0.1`
  - `cohesion`: `0.002`

  Kald alle tre med `this.neighbours` i artens `steer`, og læg dem til det, den returnerer. Du skal have mindst 20 fisk og `TURN` på `0.25`.
goal: Ét af mange svar. Guppyerne svømmer i én stime, der deler sig uden om de store fisk.
hints:
  - Din `Fish` har ingen `isTooClose`. Brug `this.position.distanceTo(other.position) < 22` i separation i stedet.
  - Har arten ingen `steer`, så overskriv den. Har den en, så læg de tre resultater til det, den returnerede før.
  - Går stimen næsten i stå, så giv fiskene et lille skub fremad, ligesom `ahead` under Eksempel.
success: Nu svømmer fiskene i dit akvarium i stime efter regler, du selv har skrevet.
checks:
  swims: De svømmer og bliver i bassinet
  school: De svømmer i stime
  rules: Alle tre regler styrer
messages:
  fish-escapes: Efter {seconds} {seconds?sekund|sekunder} har en `{className}`-fisk forladt bassinet og er ikke kommet tilbage. Skubbet fra væggen skal være stærkere end styringen. Sæt `TURN` i din `Fish` op til `0.25`, eller styr blidere.
  too-few: Den art, du har flest af, tæller {count} fisk. En stime kræver mindst 20.
  no-order: Dine `{name}`-fisk har en orden på {order}, så de svømmer ikke i stime endnu. Klik på en af dem, og sammenlign dens tre pile. Er én regel langt svagere eller langt stærkere end de andre?
  crowded: De svømmer samme vej, men oven i hinanden.
  scattered: De svømmer samme vej, men de samler sig ikke.
  missing-rule: Ingen metode med et navn som »{rule}« returnerer en vektor, der styrer dine fisk. Har hver regel en metode, der returnerer dens vektor, og lægger `steer` alle tre til?
  too-few-rules: Dine fisk bliver styret af færre end tre regler. Lægger `steer` alle tre til?
  sees-everyone: "`{method}` fører hver fisk mod midtpunktet af alle fisk i bassinet, også dem, den ikke kan se. Hvilken liste får dine regler?"
  stray-cohesion: Din `{method}` styrer ikke fisken mod naboernes midtpunkt.
  stray-alignment: Din `{method}` styrer ikke fisken mod naboernes gennemsnitshastighed.
  empty-lists: Dine fisk svømmer ikke i stime, og `this.neighbours` er tom hos dem alle. Gemmer `update` listen der, som i modul 7?
words:
  separation: [sep, adskil]
  alignment: [juster, justér, ensret]
  cohesion: [samh, sammenh, koh]
