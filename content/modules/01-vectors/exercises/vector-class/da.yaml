title: Skriv Vector-klassen
task: |
  `main.ts` laver tre `Vector`-objekter og tegner dem, men klassen glemmer de tal, den får.

  1. Giv den to attributter, `x` og `y`, begge af typen `number`.
  2. Få konstruktøren til at gemme sit `x` og `y` i dem.
goal: Tre pile ud fra midten, hver med en fisk for enden. Pil c følger musemarkøren.
hints:
  - Se på `Bubble` under Eksempel. Din klasse skal have to attributter, skrevet på samme måde som `size`.
  - "En attribut er en linje inde i klassen, over konstruktøren, fx `x: number;`."
  - Skriv `this.x = x;` i konstruktøren. Det betyder »mit x får det x, der kom ind«. Gør det samme med y.
success: Din første klasse. Én beskrivelse, tre objekter, og hvert af dem har sit eget x og y.
checks:
  stores: Den husker x og y
  declares: Begge er erklæret
messages:
  forgets: En ny vektor har hverken `x` eller `y`. Konstruktøren får tallene, men hvis den ikke gemmer dem i `this`, er de væk, når den er færdig.
  only-x: "`x` bliver gemt, men det gør `y` ikke."
  swapped: Tallene er byttet om, så `x` indeholder y-værdien.
  x-twice: "`y` indeholder samme tal som `x`. Se på højre side af linjen med `y`."
  not-declared: Konstruktøren gemmer `{name}`, men klassen erklærer ikke attributten. Giv den sin egen linje over konstruktøren, ligesom `size` i `Bubble`.
  fixed: En ny vektor får ikke de tal, der bliver givet til `new`. Konstruktøren skal gemme sit eget `x` og `y` i `this`.
  stores: "`new Vector(3, 4)` skal indeholde `{expected}`, men indeholder `{yours}`."
