# One term for one thing. The key is the English. A list gives the term first, and then words that must not stand for it.

# Each term of the glossary.
terms:
  vector: vektor
  component: [koordinat, komponent]
  position: position
  velocity: hastighed
  step: [skridt, tidsskridt]
  class: klasse
  object: objekt
  attribute: attribut
  constructor: [konstruktør, konstruktor]
  method: metode
  type: type
  class diagram: klassediagram
  UML: UML
  parameter: parameter
  argument: argument
  return value: returværdi
  scaling: skalering
  length: længde
  speed: fart
  distance: afstand
  unit vector: enhedsvektor
  normalize: [normere, normalisere]
  zero vector: nulvektor
  NaN: NaN
  library: bibliotek
  abstraction: abstraktion
  reference: reference
  immutable: uforanderlig
  encapsulation: indkapsling
  private: privat
  public: offentlig
  test: test
  edge case: [grænsetilfælde, kanttilfælde]
  object diagram: objektdiagram
  state: tilstand
  heading: retningsvinkel
  radian: radian
  steering vector: [styrevektor, styringsvektor]
  association: [association, associering]
  aggregation: [aggregation, aggregering]
  composition: komposition
  multiplicity: multiplicitet
  inheritance: nedarvning
  superclass: [superklasse, overklasse, basisklasse]
  subclass: [underklasse, subklasse]
  generalisation: generalisering
  specialisation: specialisering
  model: model
  override: [overskrive, tilsidesætte]
  dynamic binding: dynamisk binding
  polymorphism: [polymorfi, polymorfisme]
  overloading: [overloading, overlæsning]
  signature: signatur
  static binding: statisk binding
  compiler: [compiler, kompiler]
  emergence: emergens
  sight: [synsvidde, synsradius]
  neighbour: nabo
  separation: [separation, adskillelse]
  alignment: [justering, ensretning]
  cohesion: [samhørighed, kohæsion]
  protected zone: [beskyttet zone, beskyttelseszone]
  order: orden
  algorithm: algoritme
  pseudocode: pseudokode
  strength: styrke
  visual zone: [visuel zone, synszone]
  sight angle: synsvinkel
  seek: opsøge
  vector field: vektorfelt
  state machine: tilstandsmaskine
  mean: [gennemsnit, middelværdi]
  standard deviation: [spredning, standardafvigelse]
  all pairs: alle par
  cell: celle
  grid: gitter
  kernel: beregningskerne
  SIMD: SIMD
  mill: mølle

# Other words that the course uses again and again.
others:
  school of fish: stime
  to school: svømme i stime
  flock: flok
  swarm: sværm
  hunter: [jægerfisk, rovfisk]
  prey: byttefisk
  food: foder
  tank: bassin
  aquarium: akvarium
  steering: styring
  centre: midtpunkt
  blind spot: blind vinkel
  current: strøm
  seed: startværdi
  slider: [skyder, slider]
  pointer: musemarkør
  pen: pen
  loop: [løkke, loop]
  round of a loop: gennemløb
  list: liste
  to call: kalde
  to return: returnere
  to declare: erklære
  variable: variabel
  "( )": parenteser
  "[ ]": kantede parenteser
  "{ }": [krøllede parenteser, tuborgklammer, tuborgparenteser]
  bug, mistake, error: fejl
  module: modul
  exercise: [opgave, øvelse]
  worked example: eksempel
  check: [tjek, check]
  case: tilfælde
  hint: [tip, hint]
  note: note
  prediction: forudsigelse
  core: kernestof
  optional: valgfri
  ready-made: færdiglavet
  outline: skelet
  checkpoint: gemt version
  the stepper: trinvisningen
  step of the stepper: trin
  step on the projector: [slide, dias]
  class of 90 minutes: lektion
  class of students: hold
  hand-in: aflevering
  teacher's guide: lærervejledning
  final project: afsluttende projekt
  rubric: vurderingsskema
  p5 sketch: p5-skitse
  plot: graf
  run of a program: kørsel
  tab: fane

# What the text calls the site's buttons, tabs and pages. Each must be in the message files.
names:
  Run: Kør
  Check: Tjek
  Step through: Trin for trin
  Next step: Næste trin
  Previous step: Forrige trin
  Skip line: Kør linjen
  Arrows: Pile
  Drawing: Tegning
  Objects: Objekter
  Variables: Variabler
  Share: Del
  Format: Formatér
  Reset code: Nulstil koden
  Fill the window: Fyld vinduet
  Your tank: Dit bassin
  Goal: Mål
  Diagram: Diagram
  Example: Eksempel
  Hints: Tip
  Solution: Løsning
  Pictures: Billeder
  Versions: Versioner
  Show me how: Vis mig hvordan
  Show me the change: Vis mig ændringen
  Fix it for me: Ret det for mig
  Add the outline to my code: Sæt skelettet ind i min kode
  Use the ready-made one: Brug den færdiglavede
  Use my own: Brug min egen
  Play: Afspil
  Pause: Pause
  Restart: Start forfra
  Rewind: Spol tilbage
  Sliders: Skydere
  Console: Konsol
  Order: Orden
  Inspect: Undersøg
  All arrows: Alle pile
  Reveal: Vis svaret
  Keep for my report: Gem til min rapport
  Open: Åbn
  Download: Hent
  More: Mere
  My aquarium: Mit akvarium
  Lab: Laboratorium
  Your work: Dit arbejde
  Final report: Afsluttende rapport
  Reference: Opslagsværk
  Glossary: Ordliste
  The big school: Den store stime
  Expo: Udstilling
  For teachers: Til lærere
  Class overview: Holdoversigt
  Project it: Vis på projektor
  Load: Indlæs
  Guide: Vejledning
  Rubric: Vurdering
  Save a copy: Gem en kopi
  Save the class as a file: Gem holdet som fil
  Feedback to send: Feedback klar til at sende
  Show it at the Expo: Vis på udstillingen
  Use: Brug
  Modify: Tilpas
  Create: Skab
  Go further: Gå videre
  Recap: Opsamling
