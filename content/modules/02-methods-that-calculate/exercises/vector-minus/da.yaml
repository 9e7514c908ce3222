title: Kopiér, og ret til
task: |
  Fiskene ved ikke, hvor foderet er. De mangler `food.minus(fish)`.

  Kopiér din metode `plus`, og lav kopien om til `minus(other: Vector): Vector`. Den returnerer en ny vektor: denne
  vektor minus `other`. Foderet følger musemarkøren.
formula: \vec a - \vec b = (a_x - b_x;\ a_y - b_y)
goal: Alle fisk vender sig mod foderet, uanset hvor det er.
hints:
  - Kopiér alle linjerne i `plus`, fra navnet til `}`. Sæt dem ind lige nedenunder, inde i klassen.
  - Ret navnet. Så er der to tegn, der skal ændres, ét for x og ét for y.
  - "`this` står først: x er `this.x - other.x`."
success: Pilen fra A til B er B minus A. Ingen anden linje får du så tit brug for i kurset.
checks:
  difference: Den første differens
  random: 30 tilfældige differenser
  untouched: Begge vektorer er uændrede
messages:
  reversed: Din pil har den rigtige længde, men peger den modsatte vej. Hvilken af de to er `this` i `a.minus(b)`?
  half-changed: Kun den ene koordinat bliver trukket fra. Den anden bliver stadig lagt til, som i `plus`.
  changes-itself: Svaret er rigtigt, men kaldet ændrer også en af de to vektorer. Returnér en ny i stedet.
  not-a-vector: Dit svar har de rigtige tal, men er ikke en `Vector`. Lav det med `new Vector(…)`.
  difference: Differensen skal være `{expected}`, men din er `{yours}`.
  random: Her skal differensen være `{expected}`, men din er `{yours}`.
  working-minus: Det nye x er denne vektors x, {ax}, minus den andens, {bx}. Det nye y er denne vektors y, {ay}, minus den andens, {by}.
