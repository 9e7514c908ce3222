title: Et flag i vinden
text: |
  `p.translate` flytter papiret, så (0; 0) ligger ved flaget.

  `p.triangle` får x og y for tre hjørner. Spidsen er i (s; 0) og peger mod højre. `p.noStroke()` fjerner kanten.

  `p.push()` husker, hvor papiret ligger, og `p.pop()` lægger det tilbage.

  **Trin for trin** viser papirets to *akser* som pile, og hvordan hvert kald flytter dem.
change: |
  Få flaget til at pege med vinden. Tilføj en linje med `p.rotate(this.wind.heading())` efter `translate`.
done: Tallene i trekanten ændrer sig aldrig. Kun papiret drejer.
