title: Nå hen til foderet
task: |
  Fisken starter i (100; 300) og svømmer i 100 skridt. Foderet er i (500; 100). Ret de to tal i dens **hastighed**, så
  den ender på foderet. Tryk på **Kør** for at prøve og på **Tjek**, når du tror, den er der.
goal: Fisken svømmer skråt op mod højre og stopper på foderet.
hints:
  - Hvor langt skal den i alt mod højre, og hvor langt op? Husk, at op er negativt.
  - Den skal 400 mod højre og 200 op, og det har den 100 skridt til.
  - Dividér hver af de to afstande med 100. Dit y skal være negativt.
success: Lige på foderet. En hastighed er, hvor langt noget flytter sig på ét skridt, i x og i y.
checks:
  arrives: Den ender på foderet
messages:
  upside-down: Fisken svømmer det rigtige stykke, men ned i stedet for op. På en skærm vokser y nedad.
  whole-way: Din hastighed er hele vejen til foderet, og så langt svømmer fisken i hvert eneste af sine 100 skridt.
  swapped: De to tal er byttet om. Det første er x, mod højre, og det andet er y, nedad.
  moved-start: Fisken skal starte i (100; 300). Ret kun i hastigheden.
  misses: Fisken ender i {end}, og foderet er i (500; 100).
  working: Fisken starter ikke i (0; 0), så turen er foderets position minus startpositionen, i x og i y. Den tur har fisken 100 skridt til.
