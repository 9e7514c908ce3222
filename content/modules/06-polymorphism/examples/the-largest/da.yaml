title: Husk den hidtil bedste
text: |
  For at finde den største fisk husker du den hidtil bedste og gemmer dens størrelse som rekord. Rekorden begynder på `-Infinity`, som er mindre end alle tal.

  `!` betyder »ikke«, så fisk, der allerede er ædt, springes over. På samme måde er `!==` det modsatte af `===`.

  Bliver ingen fisk fundet, er `best` stadig `undefined`. Derfor er typen `Fish | undefined`, og `steer` skal tjekke svaret.
change: |
  Få fisken til at følge den *mindste*. Start rekorden på `Infinity`, og ret `>` til `<`.
done: Samme mønster finder den nærmeste, hvis rekorden er en afstand.
