title: En metode, der kalder en metode
text: |
  `diagonal` returnerer et tal. Den behøver ingen parameter, for alt, hvad den skal bruge, ligger i `this`.

  `Math.sqrt(25)` er kvadratroden af 25.

  En metode kan kalde objektets andre metoder gennem `this`. Husk parenteserne: `this.diagonal()`.
change: |
  Boblerne er for små. Få `bubbleSize` til at kalde `diagonal` og returnere svaret.
done: Der er plads til begge kasser, og Pythagoras står stadig kun ét sted.
