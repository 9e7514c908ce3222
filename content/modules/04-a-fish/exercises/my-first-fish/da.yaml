title: Din egen fisk
task: |
  Gør trekanten til en fisk, du har lyst til at beholde. Brug **mindst tre figurer** i `draw`, måske en krop, en hale og
  et øje. Sæt så **mindst to** fisk ned i bassinet i `main.ts`.
goal: Ét af mange svar. Tre orange fisk med hale, stribe og øje.
hints:
  - "`p.ellipse(x, y, width, height)` giver en god krop. Tegn mellem `rotate` og `pop` med snuden mod højre."
  - Det, der tegnes sidst, ligger øverst, så begynd med halen. Kald `p.fill` igen, hver gang du vil have en ny farve.
  - Brug `s` i alle tal, som i `p.circle(s * 0.3, 0, s * 0.1)`. Så ser din fisk rigtig ud i alle størrelser.
success: Den er din. Fra nu af finder du den i hver Skab-del og under Mit akvarium øverst på siden.
checks:
  swims: De svømmer og bliver i bassinet
  look: Den har mindst tre figurer
  company: Der er mindst to fisk
messages:
  few-shapes: Din fisk har færre end tre figurer. Kun de figurer, der bliver tegnet ved dens position, tæller med.
  does-not-turn: En del af din fisk drejer ikke med. Alle dens figurer skal stå efter `rotate` og før `pop`.
  alone: Der er kun én fisk. Hvert `new Fish(…)` laver en til, og `show` sætter den ned i bassinet.
