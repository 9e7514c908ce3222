title: En prik i bevægelse
task: |
  Få prikken til at bevæge sig med din egen `Vector`.

  1. Tegn den i `draw` dér, hvor den er. Vælg selv farve og størrelse.
  2. Læg først et træk til hastigheden i `update`. Et træk mod midten får du ved at tage pilen fra prikken til (400; 250) og
     gøre den kort med `limited(0.1)`.
  3. Hold farten på **højst 6**, og læg hastigheden til positionen.
goal: Ét af mange svar. Prikken her trækkes mod midten, så den kredser om den som en planet.
hints:
  - Tag udgangspunkt i stenen under Eksempel. Den har alt, hvad du skal bruge, undtagen fartgrænsen.
  - Skriv `this.velocity = this.velocity.limited(6);`, når du har lagt trækket til.
  - Et træk mod midten får du ved at tage pilen fra prikken til `new Vector(400, 250)` og gøre den kort med `limited(0.1)`.
success: Alt i kurset bevæger sig som din prik. Fra nu af får den bare en bedre form og bedre grunde til at dreje.
checks:
  moves: Den flytter sig med sin hastighed
  drawn: Den tegnes, hvor den er
  steers: Dens hastighed ændrer sig
  limit: Farten er aldrig over 6
messages:
  stays: Efter `update` er prikken, hvor den var. Bliver den nye vektor, som `plus` returnerer, gemt i `this.position`?
  wrong-move: Prikken flytter sig {moved}, men dens hastighed er {velocity}.
  invisible: "`draw` tegner ingenting."
  stays-put: Prikken bliver tegnet samme sted, uanset hvor den er. Brug koordinaterne i `this.position`.
  never-steers: Hastigheden er den samme efter 10 sekunder, så prikken følger bare en ret linje. Giv den et træk.
  leaves: Efter 10 sekunder er din prik i {position}, langt uden for bassinet. Skal den blive i bassinet, må trækket pege fra prikken mod midten. Den pil er midten minus prikkens position.
  too-fast: Prikken når op på farten {speed}. Bliver resultatet af `limited` gemt?
