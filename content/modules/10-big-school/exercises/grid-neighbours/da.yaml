title: Led i ni celler
task: |
  `neighboursOf` leder kun i fiskens egen celle og overser derfor naboer i cellerne rundt om. Få den til at finde **alle** de fisk,
  fisken kan se, uden at lede i mere af gitteret end nødvendigt. Cellerne er lige så brede som synsvidden.
goal: De gule linjer når alle fisk inde i cirklen, også på tværs af cellerne. Der er langt færre kig end med alle par.
hints:
  - Hvilke kolonner kan der være en nabo i, hvis fisken er i `column`? Og hvilke rækker?
  - Sæt to løkker uden om den, du allerede har. Den yderste løber gennem tre kolonner, og den næste gennem tre rækker.
  - Den første er `for (let c = column - 1; c <= column + 1; c++)`. Skriv en magen til med `r`, og led i `grid.fishIn(c, r)`. En celle uden for bassinet er bare tom.
success: De samme naboer som med alle par, men langt færre kig. Og jo større havet er, jo mere sparer du.
checks:
  own: Fiskens egen celle
  sides: De fire celler ved siden af
  corners: De fire hjørneceller
  random: 40 tilfældige grupper
  thrifty: Ikke flere celler end nødvendigt
messages:
  not-a-list: "`neighboursOf` skal returnere én liste med fisk og intet andet. Bliver en hel celles liste tilføjet, som om den var én fisk?"
  own-cell-only: Denne nabo er tæt nok på til at blive set, men er i en anden celle. Du finder kun dem i fiskens egen celle. Cellerne ved siden af har en kolonne eller række, der er 1 større eller 1 mindre.
  skips-own-cell: Du leder i de otte celler rundt om fisken, men ikke i den, den selv er i.
  stops-short: Du finder naboer til venstre og ovenover, men overser nogle på den anden side. Hvad er den sidste værdi, hver løkke når?
  starts-late: Du finder naboer til højre og nedenunder, men ingen til venstre eller ovenover. Hvor begynder hver løkke?
  no-corners: Du leder i de fire celler ved siden af fiskens egen. Men dens cirkel når også ind i hjørnecellerne.
  diagonal-only: Du leder i tre celler på en diagonal, fordi kolonnen og rækken følges ad. Hver kolonne skal have alle tre rækker.
  one-line: Du leder i tre celler på linje. Der kan også være naboer ved siden af den linje.
  same-cell-again: Den samme nabo står mere end én gang i din liste. Spørger hvert gennemløb af dine løkker efter en ny celle?
  counts-itself: Fisken står på sin egen liste over naboer. Den er jo selv i en af de ni celler.
  whole-cells: Denne fisk er i en af de ni celler, men uden for synsvidde. Gitteret siger kun, hvilke fisk der måske er tæt på.
  swapped: Du leder et helt andet sted i bassinet. `fishIn` skal have kolonnen først og derefter rækken.
  misses: Denne nabo er inden for synsvidde, men står ikke i din liste. Beregn dens kolonne og række. Leder du der?
  too-many-cells: Du finder de rigtige fisk, men leder i {cells} celler for at gøre det. Hvor mange celler kan cirklen nå ind i?
