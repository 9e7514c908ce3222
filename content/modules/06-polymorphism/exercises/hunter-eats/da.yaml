title: Jægeren æder
task: |
  Overskriv `update(aquarium: Aquarium): void` i din jæger. Den skal stadig gøre alt det, en fisk gør. Er den
  nærmeste byttefisk derefter tættere på end 20, så sæt dens `isEaten` til `true`, og lad jægeren **vokse lidt**. To jægere
  må ikke vokse af den samme fisk.
goal: Jægeren fanger den ene fisk efter den anden og bliver langsomt større.
hints:
  - Første linje er `super.update(aquarium);`. Uden den flytter jægeren sig aldrig.
  - Du har allerede `nearestPrey`. Tjek, at der er et bytte, og derefter, hvor langt væk det er.
  - En fisk bliver i listen, til skridtet er slut. Så tjek også, at dens `isEaten` ikke allerede er `true`.
success: En fødekæde i tre små klasser.
checks:
  swims: Den svømmer stadig
  eats: Den æder det bytte, den rører
  far: Den æder ikke på lang afstand
  once: En fisk bliver kun ædt én gang
messages:
  frozen: Jægeren flytter sig ikke længere. Din `update` bruges i stedet for den arvede, medmindre den også kalder den.
  no-bite: Jægeren er lige oven på en fisk, men fisken er der stadig efter skridtet.
  no-growth: Fisken bliver ædt, men jægeren vokser ikke.
  too-much: Jægeren vokser med {growth} af én fisk. Efter ti måltider ville den fylde hele bassinet.
  long-reach: Jægeren æder en fisk i afstanden {distance}. Den skal kun kunne nå dem, der er tættere på end 20.
  short-reach: Jægeren æder ikke en fisk i afstanden {distance}. Den skal kunne nå alle, der er tættere på end 20.
  grows-on-water: Jægeren vokser uden at æde noget.
  eaten-twice: To jægere når den samme fisk i ét skridt, og begge vokser. Hvordan kan den anden jæger se på fisken, at det er for sent?
