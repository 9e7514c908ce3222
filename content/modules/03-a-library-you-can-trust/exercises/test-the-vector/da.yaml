title: Test vektoren
task: |
  Vi har fire defekte kopier af `Vector` med én fejl i hver. Skriv test, der fanger alle fire, og som den rigtige klasse
  består. **Kør** bruger den rigtige klasse, og **Tjek** bruger de defekte.

  Brug `expectVector` og `expectNumber` som i de to test, der står der. Test det, hver metode i `vector.ts` lover,
  også at den ikke ændrer noget, og husk grænsetilfældene.
goal: En liste med test, der alle består.
hints:
  - Skriv mindst én test til hver af `minus`, `normalized` og `limited`. Brug tal, hvor x og y er forskellige.
  - "`limited` har to tilfælde, og `normalized` har et grænsetilfælde. De skal have hver sin test."
  - Ét løfte er let at glemme. Efter `a.plus(b)` skal `a` være som før. Gem `a` i en variabel, læg noget til, og test så `a`.
success: Alle fire er fanget. Nu fortæller dine test, hvad en Vector skal kunne, og det gør de igen, hver gang nogen ændrer den.
checks:
  right: Den rigtige klasse består
  first: Fejl 1 er fanget
  second: Fejl 2 er fanget
  third: Fejl 3 er fanget
  fourth: Fejl 4 er fanget
messages:
  false-alarm: Din test »{name}« forventer `{expected}`, men får `{got}` fra den rigtige klasse. Det er altså testen, der er forkert.
  no-tests: Der bliver ikke kørt nogen test. De skal stå inde i `testVector`.
  misses-minus: En defekt klasse består dine test. Dens `minus` regner forkert, medmindre de to vektorer er ens. Har du en test af `minus` med to forskellige vektorer, hvor du har regnet de forventede tal ud i hånden?
  misses-zero: En defekt klasse består dine test. Dens `normalized` er rigtig for alle vektorer, der har en retning. Hvilken vektor har ingen, og tester du den?
  misses-short: En defekt klasse består dine test. Dens `limited` er rigtig for vektorer, der er for lange.
  misses-change: En defekt klasse består dine test. Dens `plus` returnerer det rigtige svar, men gør også noget andet.
