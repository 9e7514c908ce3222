title: Foderet synker
task: |
  Foder er ikke en fisk, så det får sin egen klasse. Skriv `update` og `isOnBottom`, så en flage synker langsomt og
  bliver liggende ved `BOTTOM`.

  Skriv så de to metoder i `Feeder`. `dropFood` tilføjer af og til en flage et tilfældigt sted langs toppen.
  `clearBottom` sørger for, at der ligger **højst fem** flager på bunden: Er der flere, sætter den `isEaten` på en af dem.
goal: Flager daler ned fra overfladen. Når den sjette lander, forsvinder en af de gamle.
hints:
  - En flage er på bunden, når `this.position.y >= BOTTOM`. Indtil da lægger du en lille vektor, der peger nedad, til dens position.
  - "I `dropFood`: Skriv `if (random() < 0.03)`, og læg så `new Food(new Vector(random(800), 0))` i `aquarium.food`."
  - Tæl flagerne på bunden i `clearBottom`. Er der flere end fem, så sæt `isEaten` på den første af dem. Så fjerner akvariet den.
success: Maden er serveret. Nu mangler der bare nogen til at æde den.
checks:
  sinks: En flage synker og bliver liggende
  falls: Foderet falder fra toppen
  five: Højst fem ligger på bunden
messages:
  floats: Flagen flytter sig ikke.
  rises: Din flage stiger op. På en skærm er y positiv nedad.
  falls-through: Flagen bliver ved med at synke, lige gennem bunden.
  no-food: På et minut i bassinet kommer der intet foder.
  not-from-top: Nyt foder dukker op midt i vandet. Det skal starte i toppen, hvor y er 0.
  outside: En flage bliver sluppet ved x = {x}, uden for bassinet.
  floods: På ét minut kommer der {count} flager. Det er en ny i de fleste skridt, men det skal kun ske en gang imellem.
  one-place: Alt foderet bliver sluppet ved samme x.
  piles-up: Der ligger {count} flager på bunden på én gang.
  swept-clean: Til sidst bliver hver flage fjernet, så snart den lander. Op til fem må blive liggende. Bliver flagerne på bunden talt forfra fra 0 hver gang?
  vanishes: En flage bliver fjernet ved y = {y}, mens den stadig synker. Kun de flager, der ligger på bunden, skal tælles og fjernes.
