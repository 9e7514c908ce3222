title: En skyder
text: |
  `new Flock({ count: 60, … })` får navngivne værdier mellem `{` og `}`.

  Det sidste, `slider` får, er en funktion. Den bliver kaldt med den nye værdi, hver gang skyderen flyttes.

  `(value) => { … }` er en kort skrivemåde for en funktion uden navn. Denne har én parameter, `value`.
change: |
  Kopiér skyderens tre linjer. Lav en skyder, der hedder `'Sight'`, går fra 0 til 200 og sætter `herring.sight`.
done: Hver skyder skal have sit eget navn. Træk den nye ned, og se stimen dele sig.
