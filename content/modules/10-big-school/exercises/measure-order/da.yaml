title: Mål stimens orden
task: |
  Søjlen i bassinet bliver stående på 0. Skriv `orderOf`, så den returnerer en stimes orden. En hurtig fisk tæller lige så meget som en langsom. En fisk, der står stille, har ingen retning, men tælles med. En stime uden fisk har orden 0. Sammenlign med bibliotekets eget tal under bassinet.
formula: \text{orden} = \frac{1}{n} \cdot \Bigl|\, \sum \frac{\vec v_i}{|\vec v_i|} \,\Bigr|
goal: Den grønne søjle begynder tæt på 0 og vokser, efterhånden som flere fisk svømmer samme vej.
hints:
  - Følg de tre punkter i `meanSpeed`. Denne gang er summen en vektor, så den begynder som `Vector.zero` og vokser med `plus`.
  - "`fish.velocity.normalized()` er fiskens retning: dens hastighed med længden 1. Det er de pile, du skal lægge sammen."
  - Tag `length()` af summen efter løkken, og dividér med antallet af fisk.
success: Fysikere bruger det samme tal om fugleflokke og om atomerne i en magnet. Skru Justering ned til 0, og se det falde.
checks:
  agree: Alle svømmer samme vej
  disagree: To, der er uenige
  speeds: Hurtige og langsomme fisk
  random: 40 tilfældige stimer
  empty: Ingen fisk
  resting: En fisk, der står stille
messages:
  always-zero: "`orderOf` giver 0, selv for disse fisk, der alle svømmer samme vej."
  always-one: Din orden er 1 for alle stimer. En retning har altid længden 1, så pilene skal have lov at ophæve hinanden, før du tager en længde.
  returns-vector: Du returnerer en vektor, men orden er ét tal. Hvilken egenskab ved vektoren fortæller, hvor enige fiskene er?
  returns-nothing: "`orderOf` beregner noget, men returnerer det ikke med `return`."
  speed-counts: I din orden tæller en hurtig fisk mere end en langsom. Kun retningen må betyde noget.
  mean-speed: Det er gennemsnitsfarten. Orden handler om, hvilken vej fiskene svømmer.
  not-divided: Din orden vokser med stimens størrelse. Tre fisk, der er enige, skal give det samme som tre hundrede.
  one-arrow: Din sum har altid længden 1. Bliver hver fisks retning lagt til den, og får den lov at være i fred efter løkken?
  uses-positions: Din orden afhænger af, hvor fiskene er. Den må kun afhænge af, hvilken vej de svømmer.
  agree: Disse fisk svømmer alle samme vej, så deres orden skal være {expected}. Du får {yours}.
  disagree: De to fisk her skal have orden {expected}, men du får {yours}. Tegn den anden retning fra spidsen af den første.
  speeds: Her skal stimens orden være {expected}, men du får {yours}. Får hver fisk præcis én stemme?
  random: Denne stime skal have orden {expected}, men du får {yours}. Hvad får du, hvis du regner det i hånden, én linje ad gangen?
  empty: En stime uden fisk skal have orden 0, men du får {yours}. Hvad dividerer du med?
  resting: En fisk, der står stille, har ingen retning og lægger intet til summen, men den er stadig med i stimen. Det giver {expected}, men du får {yours}.
  working: Hver fisks stemme er dens hastighed med længden 1. Stemmerne lægges sammen som vektorer og giver {sum}. Orden er længden af summen divideret med antallet af fisk, {count}.
