title: Behold kun retningen
task: |
  Du får så tit brug for en retning, at det fortjener en metode. Tilføj `normalized(): Vector`.

  Den returnerer en ny vektor, der peger samme vej og har længden 1. For nulvektoren returnerer den nulvektoren.
goal: Seks fisk svømmer mod foderet, alle med farten 1, uanset hvor langt væk de er.
hints:
  - Find først længden, og gem den i en variabel. Det har du en metode til.
  - At dividere med længden er det samme som at gange med `1 / length`, og det har du også en metode til.
  - Skriv `if (length === 0) return new Vector(0, 0);`, før du dividerer.
success: Din metode virker også for nulvektoren. I et bassin med 200 fisk dukker den altid op før eller siden.
checks:
  unit: Den første retning
  random: 30 tilfældige retninger
  zero: Nulvektoren
  untouched: Vektoren er uændret
messages:
  multiplied: Dit svar er vektoren ganget med sin længde, så en lang pil bliver endnu længere. Den skal have længden 1.
  signs-only: Hver koordinat i dit svar er bare 1 eller −1, så retningen går tabt. Begge skal divideres med det samme tal, nemlig længden.
  divides-by-zero: For nulvektoren er dit svar NaN, og det er, hvad 0 divideret med 0 giver. Den vektor skal behandles for sig. Hvis du allerede gør det, virker din betingelse så? `===` mellem to vektorer sammenligner ikke deres x og y.
  changes-itself: Svaret er rigtigt, men kaldet ændrer også selve vektoren. Returnér en ny i stedet.
  not-a-vector: Dit svar har de rigtige tal, men er ikke en `Vector`. Lav det med `new Vector(…)`.
  unit: Svaret skal være `{expected}`, men dit er `{yours}`.
  random: Her skal svaret være `{expected}`, men dit er `{yours}`.
  zero: For nulvektoren skal svaret være `(0, 0)`, men dit er `{yours}`.
  working-normalized: Den oprindelige vektor har længden {length}. Hvis længden ikke er 0, divideres begge koordinater, {ax} og {ay}, med det tal.
