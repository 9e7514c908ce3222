title: Skriv en jægerfisk
task: |
  `HunterFish` er indtil videre en almindelig fisk. Giv den:

  1. En konstruktør, der kun tager en position og en hastighed og giver alle jægere **størrelsen 50** og farven `'tomato'`.
  2. En attribut `eaten`, der begynder på 0.
  3. En metode `grow(): void`, der lægger 1 til `eaten` og 4 til størrelsen.

  Klik i bassinet for at fodre den.
goal: En stor, rød fisk blandt de små blå. Den vokser, hver gang du klikker.
hints:
  - Gør som `Puffer` under Eksempel. Den har de samme tre dele.
  - Konstruktørens første linje er `super(…)` med de fire værdier, som konstruktøren i `fish.ts` beder om.
  - "`size` er arvet, så erklær den ikke igen. I `grow` skriver du bare `this.size = this.size + 4;`."
success: Cirka ti linjer, og så kan den svømme, dreje og tegne sig selv. Alt det har den arvet.
checks:
  looks: Den er stor og rød
  swims: Den starter, hvor den bliver sat
  grows: Den vokser og tæller
messages:
  no-constructor: En ny jæger får hverken størrelse eller farve. Har den sin egen konstruktør, der giver dem videre til `super`?
  wrong-look: En ny jæger har størrelsen `{size}` og farven `{colour}`. Hvilke værdier får `super`, og i hvilken rækkefølge?
  size-again: En ny jægers størrelse er `undefined`. Når en arvet attribut erklæres igen, mister den sin værdi.
  swapped: Positionen og hastigheden har byttet plads på vej til `super`.
  not-passed-on: En ny jæger får ikke den `{name}`, som dens konstruktør modtager.
  no-count: En ny jægers `eaten` er `{eaten}`. Den skal begynde på 0.
  wrong-growth: Efter to kald af `grow` er størrelsen {size}, og `eaten` er {eaten}. De skal være 58 og 2.
