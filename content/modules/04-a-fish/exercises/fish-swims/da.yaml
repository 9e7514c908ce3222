title: Få den til at svømme
task: |
  Skriv de to metoder.

  1. `update` flytter fisken med dens hastighed.
  2. `draw` tegner en **trekant** på fiskens position med spidsen i svømmeretningen. Brug `this.size` som
     længde, så de to fisk bliver forskellige.

  De svømmer ud af bassinet, men det gør ikke noget endnu.
goal: To trekanter, en stor og en lille, svømmer gennem bassinet med snuden forrest.
hints:
  - "`update` er én linje, den samme som i din prik. I `draw` kan du gøre som flaget under Eksempel."
  - Efter `translate` og `rotate` tegner du fisken, som om den lå i (0; 0) og pegede mod højre. Ved snuden er x positiv, og ved halens to hjørner er x negativ.
  - Med `const s = this.size;` kan trekanten være `p.triangle(s / 2, 0, -s / 2, s / 4, -s / 2, -s / 4);`.
success: Den svømmer! Tryk på Start forfra ↺, sæt på pause, og klik på en fisk for at se dens attributter.
checks:
  moves: Den flytter sig med sin hastighed
  place: Den tegnes, hvor den er
  points: Den peger den vej, den svømmer
  size: Den har den rette størrelse
  tidy: Den efterlader pennen som før
messages:
  stays: Efter `update` er fisken, hvor den var. Bliver den nye vektor, som `plus` returnerer, gemt i `this.position`?
  wrong-move: Fisken flytter sig, men ikke med sin hastighed.
  no-triangle: "`draw` tegner ingen trekant endnu."
  flat: Din trekants tre hjørner ligger på én linje, så der er ikke noget at se.
  elsewhere: Trekanten er ikke der, hvor fisken er. Rækkefølgen er `push`, `translate` til positionen, `rotate`, trekanten omkring (0; 0) og først derefter `pop`.
  no-turn: Trekanten peger samme vej, uanset hvordan fisken svømmer. Drej papiret med hastighedens retningsvinkel.
  backwards: Din fisk svømmer baglæns. På det drejede papir er fremad den vej, hvor x er positiv.
  sideways: Spidsen peger ikke den vej, fisken svømmer. Tegn den, så den peger mod højre, og drej papiret med hastighedens retningsvinkel.
  one-size: En fisk med størrelsen 60 bliver ikke tegnet større end en med størrelsen 20. Brug `this.size` i trekanten.
  no-pop: Den første fisk efterlader papiret flyttet og drejet, så den næste bliver tegnet et forkert sted. Begynd med `p.push()`, og slut med `p.pop()`.
