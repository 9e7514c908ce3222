title: Skriv Flock-klassen
task: |
  Skriv den nu. Konstruktøren laver `count` fisk med `new Fish(this)`, så hver fisk ved, hvilken flok den er i.
  `update` giver hver fisk listen over flokkens fisk, og `draw` tegner dem alle. Tilføj så **en art mere** i
  `main.ts` med sin egen farve og mindst én styrke, der er anderledes.
goal: To arter i ét bassin. De blå svømmer i stime, og de gule sværmer.
hints:
  - I konstruktøren lægger en tælleløkke én `new Fish(this)` i `this.fish` i hvert gennemløb.
  - "`update` og `draw` er de to løkker fra dit akvarium. Den første kalder `fish.update(this.fish)`."
  - "Lav en flok mere i `main.ts`. Skriv for eksempel `midges.alignment = 0;`, og vis også den med `show`."
success: En ny art fylder nu tre linjer. Hver flok har sine egne tal, og dens fisk reagerer kun på hinanden.
checks:
  makes: Den laver sine fisk
  runs: Den opdaterer og tegner dem
  species: To arter deler bassinet
messages:
  wrong-count: "`new Flock(7, 'red')` har {count} fisk."
  same-fish: Listen indeholder den samme fisk syv gange. `new` skal stå inde i løkken.
  no-flock: Fiskene får ikke at vide, hvilken flok de er i.
  not-updated: "`update` skal opdatere hver fisk præcis én gang og give den flokkens liste."
  not-drawn: "`draw` skal tegne alle fiskene, men tegner {count} af 7."
  empty-flock: En af flokkene har ingen fisk. Hvad får dens konstruktør? Din udgave tager almindelige argumenter, som i `new Flock(20, 'gold')`.
  one-species: Der er kun én flok i bassinet.
  same-numbers: Flokkene har de samme tre styrker, så de opfører sig som én art i to farver.
  same-colour: Flokkene har samme farve, så de ser ens ud.
