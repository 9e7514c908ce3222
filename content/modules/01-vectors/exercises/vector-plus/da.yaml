title: Udfyld summen
task: |
  Fiskene har hver sin hastighed, men kan ikke flytte sig, før din klasse har metoden `plus`.

  Tryk på **Sæt skelettet ind i min kode** over editoren. Udfyld så de tre huller, `___`, i metoden. `plus` skal returnere en **ny**
  vektor, summen af `this` og `other`, uden at ændre nogen af dem.
formula: \vec a + \vec b = (a_x + b_x;\ a_y + b_y)
goal: Fire fisk svømmer af sted med hver sin hastighed.
hints:
  - Metoden ligner `joinedWith` under Eksempel. Den laver et nyt objekt ud fra `this` og `other`.
  - Summens x er `this.x + other.x`.
  - Summens y laver du på samme måde af `this.y` og `other.y`.
success: De svømmer! `position.plus(velocity)` er ét skridt for en fisk.
checks:
  sum: Den første sum
  random: 30 tilfældige summer
  untouched: Begge vektorer er uændrede
messages:
  x-twice: Dit x er rigtigt, men summens y er regnet ud fra et x. Se godt på slutningen af linjen.
  own-components: Dit svar ser ud, som om en vektors x er lagt til dens eget y. Læg x til x og y til y.
  one-number: Du returnerer ét tal. Summen af to pile er en pil, så du skal bruge `new Vector(…)`.
  changes-itself: Svaret er rigtigt, men `a.plus(b)` ændrer også `a`. Regn tallene ud uden at give `this.x` eller `this.y` en ny værdi.
  sum: Summen skal være `{expected}`, men din er `{yours}`.
  random: Her skal summen være `{expected}`, men din er `{yours}`.
  not-a-vector: Dit svar har de rigtige tal, men er ikke en `Vector`, så det har ingen metoder. Lav det med `new Vector(…)`.
  working-plus: Det nye x er summen af de to x'er, {ax} og {bx}. Det nye y er summen af de to y'er, {ay} og {by}.
