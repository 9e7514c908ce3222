title: Byg algoritmen
task: |
  Linjerne her er hele programmet til en stime, skrevet som pseudokode. Sortér dem, så det virker: Træk i dem, eller brug
  pileknapperne.

  En linje hører til den nærmeste linje ovenover, der starter længere til venstre. Der er flere rigtige svar.
lines:
  every-step: "Gentag 60 gange i sekundet:"
  each-decides: "  For hver fisk i bassinet:"
  look: "    Se på alle de andre, og lav en liste over dem, den kan se"
  separation: "    Beregn separation ud fra listen"
  alignment: "    Beregn justering ud fra listen"
  cohesion: "    Beregn samhørighed ud fra listen"
  add: "    Læg de tre til dens hastighed, så den får en ny hastighed"
  limit: "    Hold den nye hastighed inden for fartgrænserne"
  each-moves: "  For hver fisk, når alle har besluttet sig:"
  move: "    Læg dens nye hastighed til dens position"
hints:
  - Start med den linje, som alt det andet ligger inde i. Det er den, der står længst til venstre.
  - Fiskene gennemgås i to løkker. I den første kigger hver fisk og beslutter sig. I den anden flytter hver fisk sig.
  - "Spørg ved hver linje i den første løkke: Hvad skal den bruge? Reglerne skal bruge listen. Summen skal bruge reglerne. Fartgrænsen skal bruge summen."
success: Det er hele algoritmen. Det er lige meget, hvilken regel der kommer først, for summen er den samme.
checks:
  loops: Løkkerne er på plads
  look: Den kigger, før den styrer
  add: Først sum, så fartgrænse
  move: Fiskene flytter sig til sidst
messages:
  repeat-first: Det hele skal ske i hvert skridt, så én linje skal stå over alle de andre.
  outside-loop: En af linjerne handler om en enkelt fisk, men står uden for begge løkker. Hvilken fisk skulle det være?
  moves-first: Fiskene skal flytte sig, »når alle har besluttet sig«, men ved den linje har ingen besluttet sig endnu.
  rule-before-look: En regel bliver beregnet ud fra listen over naboer, men ved den linje er listen ikke lavet endnu.
  add-too-early: De tre regler bliver lagt sammen, før de alle tre er beregnet.
  limit-too-early: Farten bliver begrænset, før reglerne er lagt til, så reglerne kan skubbe den over grænsen igen.
  moves-too-early: En fisk flytter sig, mens andre stadig er ved at beslutte sig, så de reagerer på, hvor den er på vej hen, og ikke på, hvor den er.
  limit-too-late: Fisken flytter sig, før farten er begrænset, så den kan svømme hurtigere end grænsen.
  decides-too-late: En del af beslutningen ligger i den løkke, der flytter fiskene. Da har nogle allerede flyttet sig.
