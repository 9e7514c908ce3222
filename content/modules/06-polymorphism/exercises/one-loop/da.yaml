title: Én løkke til alle
task: |
  `main.ts` lægger almindelige fisk og jægere i ét akvarium, men der sker ikke noget med dem.

  1. Skriv `add`, der lægger en fisk i listen `this.fish`.
  2. Lad `update` kalde `update` på hver fisk i listen.
  3. Lad `draw` tegne hver fisk med pennen `p`.

  Du må slet ikke nævne `HunterFish`.
goal: Tolv trekanter og to jægere, tegnet på hver sin måde af den samme linje kode.
hints:
  - "`add` fylder én linje. `this.fish` er listen, og `push` sætter noget ind bagerst."
  - Begge løkker begynder med `for (const fish of this.fish)`.
  - I `draw` giver du pennen videre med `fish.draw(p)`.
success: Dit akvarium virker også med arter, som ingen har fundet på endnu. Tjekket har lige prøvet sådan en.
checks:
  add: Fisk kan tilføjes
  update: Alle fisk opdateres
  draw: Alle fisk tegnes
messages:
  first-step-only: Fiskenes `{method}` bliver kaldt i første skridt, men ikke i det næste. Begynder løkken forfra hver gang?
  not-added: Efter tre kald af `add` er der {count} fisk i listen.
  never-called: "Akvariets `{method}` kalder ikke `{method}` på nogen fisk. Det skal den have sin egen løkke til."
  first-only: Kun den første fisk får kaldt sin `{method}`. Er der en løkke, og får den lov at køre færdig?
  wrong-count: I ét skridt skal hver fisks `{method}` kaldes præcis én gang. Fiskene her fik {counts} kald.
  no-pen: Fiskene bliver bedt om at tegne sig, men de får ikke pennen.
  calls-the-other: "Akvariets `{method}` kalder `{other}` på fiskene. De to metoder skal have hver sin løkke, der kalder fiskens metode med samme navn."
  other-objects: Listen indeholder noget andet end netop de fisk, som `add` fik. Alle slags `Fish` kan lægges i den, som de er.
