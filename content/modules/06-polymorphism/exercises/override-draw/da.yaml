title: Tegn jægeren
task: |
  Jægeren er bare en større trekant, fordi den arver `draw`. **Overskriv** `draw` i `HunterFish`, så jægeren får sin
  egen form og farve. Den skal ligne noget, man svømmer væk fra. De andre fisk må ikke ændre sig.
goal: Ét af mange svar. En rød jæger med finner og et øje blandt de blå trekanter.
hints:
  - Den nye metode skal have præcis samme navn og parameter som den i `fish.ts`. Begynd med en kopi af den.
  - Behold `push`, `translate`, `rotate` og `pop`. Udskift `fill` og figurerne imellem dem.
  - "`p.ellipse(0, 0, s, s / 3)` er en slank krop. Trekanter er gode som finner."
success: Intet er ændret i `main.ts` eller `fish.ts`, og alligevel er det din kode, der tegner jægeren.
checks:
  overrides: Den overskriver `draw`
  shape: Den har sin egen form
  colour: Den har sin egen farve
  follows: Den tegnes, hvor den er
messages:
  invisible: Din `draw` tegner ingenting. Den bruges i stedet for den arvede, ikke sammen med den.
  same-shape: Jægeren er stadig den samme trekant som alle andre fisk.
  same-colour: Ingen af jægerens figurer har sin egen farve.
  stays-put: Jægeren tegnes samme sted, uanset hvor den er. Har du `translate` med i din `draw`?
