title: Forklar flokken
task: |
  Programmet virker, men metoderne har intetsigende navne og ingen kommentarer. Erstat hvert `// ?` med din egen sætning.

  Skriv ved hver regel, **hvilken af de tre det er**, og hvordan du kan se det i koden. Skriv ved `steer`, hvad den gør med
  dem. Lad selve koden være.
goal: Stimen svømmer præcis som før. Kommentarer er til mennesker, og computeren springer dem over.
hints:
  - Klik på en fisk i bassinet, og sæt på pause. Peg på en af dens pile, så lyser den metode op, der lavede pilen.
  - Kun én af reglerne bruger hastigheder. Kun én af dem går op i, hvor langt væk en nabo er.
  - "`ruleC` lægger pilene fra denne fisk til de andre sammen og tager gennemsnittet. Det peger på naboernes midtpunkt."
success: Alle tre regler har fået deres rigtige navne. Et tjek kan ikke bedømme dine sætninger, så læs dem højt for nogen, eller sammenlign med løsningen.
checks:
  ruleA: "`ruleA` er forklaret"
  ruleB: "`ruleB` er forklaret"
  ruleC: "`ruleC` er forklaret"
  steer: "`steer` er forklaret"
  unchanged: Koden virker stadig
messages:
  no-comment: "`{method}` har ingen kommentar endnu. Skriv en på linjen over metoden, efter `//`."
  too-short: Fortæl lidt mere om `{method}`. Skriv mindst {words} ord til en, der ikke har læst denne side.
  not-named: "Din kommentar til `{method}` siger ikke, hvilken regel det er. Brug reglens navn: separation, justering eller samhørighed."
  wrong-rule: "`{method}` er ikke den regel, din kommentar nævner. Bruger den positioner eller hastigheder? Styrer den mod de andre eller væk fra dem?"
  renamed: Tjekket kan ikke finde `{method}`. Metoden fortjener et bedre navn, men behold det gamle indtil videre.
  code-changed: Fiskene styrer ikke længere som før. Er en kodelinje blevet ændret, eller er den havnet bag et `//`?
words:
  separation: [separ, seper, adskil]
  alignment: [juster, justér, ensret]
  cohesion: [samhør, samhoer, sammenhør, kohæs, kohes]
