title: Opsøg og flygt
task: |
  1. Skriv `seek`. Den ønskede hastighed peger mod målet og har altid længden `this.flock.maxSpeed`: Brug `withLength`. Returnér
     (ønsket − hastighed) · 0,05.
  2. Skriv `fleeFrom`, der vil den modsatte vej, men kun når fjenden er **nærmere end 120**. Ellers styrer den ikke.

  Stimen opsøger din musemarkør og flygter, mens du holder knappen nede.
formula: \text{styring} = w \cdot (\vec v_{\text{ønsket}} - \vec v)
goal: Stimen følger musemarkøren og spreder sig, når du trykker.
hints:
  - "`target.minus(this.position).withLength(…)` er den ønskede hastighed."
  - Styringen er det, fisken vil have, minus det, den har. Derefter kommer styrken.
  - "`fleeFrom` begynder med en `if`, der returnerer `Vector.zero`. Resten er `seek`, hvor den første subtraktion er vendt om."
success: En fisk, der opsøger et mål, trækker sin egen hastighed fra. Derfor holder den op med at styre, når den er på rette kurs.
checks:
  seek: Den opsøger
  flee: Den flygter
  safe: Den ignorerer en fjende langt væk
messages:
  no-steering: Fisken styrer slet ikke endnu.
  reversed: Din fisk vil den stik modsatte vej af, hvad den skal.
  pull-only: Du returnerer den ønskede hastighed uden at trække fiskens egen fra. Sådan en fisk svømmer forbi sit mål og kredser om det for evigt.
  no-speed: Jo længere væk målet er, jo kraftigere styrer din fisk. Den ønskede hastighed skal altid have længden `maxSpeed`.
  no-strength: Retningen er rigtig, men fisken får alt, hvad den ønsker, i ét skridt. Styrken mangler.
  seek-reversed: Din `fleeFrom` lægger fiskens egen hastighed til, ligesom `seek` med modsat fortegn. Den skal stadig trækkes fra. Kun den ønskede hastighed peger den anden vej.
  always-afraid: Din fisk flygter, uanset hvor langt væk fjenden er.
  seek: Her skal `seek` returnere `{expected}`, men den returnerer `{yours}`.
  flee: Her skal `fleeFrom` returnere `{expected}`, men den returnerer `{yours}`.
  safe: Her er fjenden langt væk, men `fleeFrom` returnerer `{yours}`.
  working-seek: Pilen fra fisken til målet er målet minus fiskens position, {way}. Med længden `maxSpeed` bliver den til den ønskede hastighed, {wanted}. Fiskens egen hastighed trækkes fra, og det hele ganges med 0,05.
  working-fleeFrom: Pilen fra fjenden til fisken er {way}, så afstanden er {distance}. Er den under 120, er den ønskede hastighed den samme pil med længden `maxSpeed`, {wanted}, og resten er som i `seek`. Ellers er svaret nulvektoren.
