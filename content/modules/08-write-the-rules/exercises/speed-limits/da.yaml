title: Sæt fartgrænser
task: |
  `SteadyFish` har ingen grænser, så den gør alt, hvad reglerne siger. Få `limitSpeed` til at returnere en vektor, der peger
  samme vej som `wanted` og hverken er kortere end `min` eller længere end `max`. Er `wanted` nulvektoren, er
  retningen ligegyldig, men fisken skal stadig bevæge sig.
goal: Stimen går aldrig i stå og svømmer aldrig for hurtigt. Begge skydere ændrer dens fart.
hints:
  - "Farten er `wanted.length()`. Der er tre tilfælde: for langsom, for hurtig og tilpas."
  - "`wanted.withLength(5)` er en vektor, der peger samme vej og har længden 5."
  - Nulvektoren har ingen retning, så `withLength` kan ikke forlænge den. Test først, om farten er 0, og returnér så for eksempel `new Vector(min, 0)`.
success: Retningen er bevaret, og farten holder sig inden for grænserne, selv for en fisk, der stod stille.
checks:
  fast: For hurtig
  slow: For langsom
  fine: Inden for grænserne
  random: 40 tilfældige situationer
  still: Står stille
messages:
  unchanged: "`wanted` kommer uændret tilbage. Har du lavet en ny vektor, så tjek, at det er den, du returnerer."
  no-minimum: Hurtige fisk bliver bremset, men de langsomme får lov at være. Der er også en nedre grænse.
  no-maximum: Langsomme fisk får mere fart på, men de hurtige får lov at være. Der er også en øvre grænse.
  by-component: I dit svar bliver x og y begrænset hver for sig. Det ændrer retningen, og fisken kan svømme hurtigere på skrå. Brug længden af hele vektoren.
  one-speed: Alle fisk får samme fart, også dem, der allerede var inden for grænserne.
  swapped: En fisk, der er for hurtig, får den laveste fart, og en, der er for langsom, får den højeste.
  multiplied: Dit svar er vektoren gange grænsen. Så bliver den så mange gange længere i stedet for at få den længde.
  old-velocity: Du begrænser den hastighed, fisken allerede har, så reglerne får ingen virkning. Den nye ligger i `wanted`.
  fast: Denne fisk vil svømme for hurtigt. Den skulle få `{expected}`, men får `{yours}`.
  slow: Denne fisk vil svømme for langsomt. Den skulle få `{expected}`, men får `{yours}`.
  fine: Denne fisk er inden for grænserne, så den skulle få det, den vil have, nemlig `{expected}`. Den får `{yours}`.
  random: Her skulle fisken få `{expected}`, men den får `{yours}`. Bruger din kode flokkens egne grænser?
  stays-still: Når `wanted` er nulvektoren, får fisken farten {speed}, men farten skal ligge mellem {min} og {max}. Har du et særtilfælde for den vektor, som jo ikke har nogen retning at bevare?
  working: Den fart, du skal teste, er længden af hele `wanted`, altså {speed}, og ikke dens x eller y. Grænserne er {min} og {max}. Uden for dem skaleres hele vektoren til den nærmeste grænse, så den beholder sin retning.
