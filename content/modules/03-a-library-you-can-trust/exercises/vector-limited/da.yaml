title: Sæt en fartgrænse
task: |
  Intet begrænser fiskenes fart. Tilføj `limited(max: number): Vector`. Når `max` er 5:

  - (6; 8) giver (3; 4)
  - (0; 20) giver (0; 5)
  - (1; 2) giver (1; 2)

  En vektor, der er for lang, får længden `max`, ligesom da du gav en retning en fart i modul 2. Det skal virke for ethvert `max`.

  Du kan også gøre dit `x` og `y` `readonly`.
goal: Tre fisk jagter foderet med hver sin topfart.
hints:
  - Der er to tilfælde som i `underWater` under Eksempel. Hvilket tal skal din `if` sammenligne med `max`?
  - En kort vektor er allerede svaret, så du kan skrive `return this;`.
  - En lang vektor skal skaleres. Længden er `this.length()` og skal være `max`, så faktoren er `max / this.length()`.
success: Hvis du brugte `length` og `times`, slap du for at tænke på kvadratrødder. Det er abstraktion.
checks:
  long: En lang vektor
  short: En kort vektor
  random: 30 tilfældige vektorer
  untouched: Den ændrer ikke vektoren
messages:
  always-max: En kort vektor bliver gjort lige så lang som `max`. En grænse må ikke ændre den.
  by-component: I dit svar er x og y begrænset hver for sig. Det ændrer retningen, og en skrå vektor kan stadig være for lang.
  not-normalized: En lang vektor bliver `max` gange så lang, altså endnu længere. Den skal også divideres med sin egen længde.
  no-else: En lang vektor bliver forkortet, men for en kort returnerer metoden ingenting.
  changes-itself: Svaret er rigtigt, men kaldet ændrer også selve vektoren.
  not-a-vector: Dit svar har de rigtige tal, men det er ikke en `Vector`.
  long: Svaret skal være `{expected}`, men dit er `{yours}`.
  short: Denne vektor holder sig inden for grænsen, så svaret skal være `{expected}`. Dit er `{yours}`.
  random: Her skal svaret være `{expected}`, men dit er `{yours}`.
  working-limited: Hele vektoren har længden {length}, og `max` er {k}. Er den længere end `max`, skaleres hele vektoren ned til netop den længde. Ellers bliver den, som den er.
