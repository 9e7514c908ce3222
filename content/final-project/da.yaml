brief: |
  **Opfind en fjerde regel til dine fisk, og find ud af, hvad den gør ved stimen.**

  1. **Planlæg** reglen med ord og pseudokode. Stil det spørgsmål, du vil undersøge, og forudsig svaret.
  2. **Byg** den ind i dit eget akvarium med en skyder til styrken.
  3. **Test** den i mindst tre kørsler: uden reglen, med en svag regel og med en stærk.
  4. **Skriv en rapport** om, hvad du lavede, og hvad du fandt ud af. Den har samme form som synopsen til eksamen.

  En lille regel, du forstår godt, er bedre end en stor, du ikke forstår. Lav punkt 1 til 3 i lektionen og punkt 4
  derhjemme.

levels:
  started: På vej
  good: Godt
  strong: Stærkt
rubric:
  plan:
    title: Min plan
    started: Jeg kan sige, hvad min regel skal gøre.
    good: Jeg fortæller, hvad den ser på, hvad den vil, og hvor kraftigt den styrer. Jeg har pseudokode, et spørgsmål og en forudsigelse.
    strong: Min pseudokode dækker også særtilfældene, og jeg begrunder min forudsigelse.
  code:
    title: Min kode
    started: Mit akvarium kører, men reglen gør endnu ikke det, jeg havde planlagt.
    good: Min regel er en metode for sig. Den virker, og den har en skyder.
    strong: Den virker også i særtilfældene. Navnene er sigende, og intet står to gange.
  classes:
    title: Mine klasser
    started: Jeg kan nævne mine klasser og deres attributter og metoder.
    good: Jeg forklarer, hvad hver klasse arver og overskriver, og det passer med mit diagram.
    strong: Jeg forklarer, hvorfor jeg valgte dette design, og sammenligner det med et andet.
  test:
    title: Mit forsøg
    started: Jeg har kørt min regel, og jeg beskriver, hvad jeg så.
    good: Jeg har tre kørsler, hvor kun min skyder er ændret, og jeg sammenligner deres tal.
    strong: Jeg prøver også flere styrker eller et andet antal fisk for at se, om mit resultat holder.
  conclusion:
    title: Min konklusion
    started: Jeg fortæller, hvad der skete.
    good: Jeg sammenligner resultatet med min forudsigelse og forklarer, hvorfor stimen opfører sig, som den gør.
    strong: Jeg fortæller også, hvordan min model adskiller sig fra rigtige dyr, og hvad jeg ville teste som det næste.

# The sections follow the form of the synopsis in Programmering B.
report:
  - { title: Resumé, part: summary }
  - { title: Problemformulering, notes: [project-question] }
  - { title: Funktionsbeskrivelse, notes: [my-rule] }
  - {
      title: "Dokumentation: klasser",
      part: diagram,
      notes: [project-design],
    }
  - { title: "Dokumentation: reglen i kode", part: rule }
  - { title: Test, part: plots, notes: [project-result] }
  - { title: Konklusion, notes: [project-conclusion] }
  - { title: Selvvurdering, part: rubric }
  - { title: "Bilag: al koden", part: code }
