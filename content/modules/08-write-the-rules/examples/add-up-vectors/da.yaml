title: Gennemsnittet af nogle vektorer
text: |
  Når du lægger vektorer sammen, starter du med `Vector.zero` og bruger `plus` i løkken. `dividedBy` dividerer en vektor med et tal. Det sker én gang, *efter* løkken.

  Den fjerde fisk skulle ligge midt mellem de tre andre, men den ligger i (0; 0).

  Brug **Trin for trin** før og efter din ændring, og hold øje med pilen for `sum`.
change: |
  Linje 13 smider sit resultat væk. Få den til at gemme det i `sum`.
done: Nu vokser `sum` i hvert gennemløb, og en tredjedel af den er midtpunktet.
