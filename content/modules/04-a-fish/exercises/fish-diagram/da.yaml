title: Tegn diagrammet først
task: |
  Udfyld kassen til `Fish`. En fisk **har** `position`, `velocity` og `size`. Vælg en type til hver. En fisk
  **kan** opdatere sig selv med `update` og tegne sig selv med `draw` og en pen.

  Åbn så **Kodeskelet**, og se dit diagram som kode. Du skal ikke bruge »Arver fra« eller »Abstrakt« endnu.
hints:
  - Det, en ting har, er en attribut. Det, den kan gøre, er en metode.
  - To af attributterne er pile, så deres type er `Vector`. Størrelsen er bare et `number`.
  - "Ingen af metoderne giver noget tilbage, så begge returnerer `void`. `draw` skal have parameteren `p: Pen`."
success: Det er hele planen for en fisk. Nu mangler du kun at skrive, hvad de to metoder gør.
checks:
  attributes: Den har sine attributter
  methods: Den har sine metoder
messages:
  no-class: Diagrammet mangler en klasse, der hedder `Fish`.
  no-attribute: Fisken har ikke `{name}` endnu.
  should-be-attribute: "`{name}` er noget, en fisk har, ikke noget, den gør."
  should-be-method: "`{name}` er noget, en fisk gør, ikke noget, den har."
  needs-vector: "`{name}` har både et x og et y. Hvilken type holder sammen på de to?"
  needs-number: En størrelse har ingen retning, så den behøver ikke en vektor.
  no-method-yet: Fisken har ikke metoden `{name}` endnu.
  no-pen: "`draw` mangler noget at tegne med. Giv den parameteren `p: Pen`."
