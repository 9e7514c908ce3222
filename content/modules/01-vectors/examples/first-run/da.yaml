title: Din første kørsel
text: |
  Det her er et program, og bassinet kører det. Du kan skrive i det, og intet kan gå i stykker: **Nulstil koden** henter det tilbage.

  Sidste linje kalder funktionen `swim`, som flytter en fisk i 100 skridt.

  Første linje henter funktionen fra filen `tank.ts`. En fil med hængelås er vores, og den behøver du aldrig at læse.
change: |
  Sæt `velocityY` til 2. Svømmer fisken så op eller ned?
done: Ned. På en skærm er et større y længere nede.
