title: Byttefisken æder
task: |
  I dag er der ingen jægere. `nearestFood` er skrevet på forhånd. Lad `steer` styre mod den flage, den finder.

  Lad fisken æde flagen i `update`: Sæt dens `isEaten`, når afstanden er under 12. En fisk **vokser lidt** af hver flage, og ingen
  flage mætter to fisk.
goal: De små fisk kappes om hver flage. De hurtige bliver store.
hints:
  - Du har skrevet begge dele før, i din jæger. Kun navnene er anderledes.
  - "`steer` returnerer `Vector.zero`, hvis der ikke er foder i sigte, og ellers en kort vektor hen mod det."
  - "`update` begynder med `super.update(aquarium)`. Fisken æder ved at sætte flagens `isEaten` og lægge 1 til `this.size`."
success: Jæger og byttefisk har nu næsten samme kode. Får du lyst til at flytte den op i `Fish`, har du forstået modul 5.
checks:
  seeks: Den svømmer hen til foder
  none: Den ignorerer foder, den ikke kan se
  eats: Den æder og vokser
  once: En flage bliver kun ædt én gang
messages:
  ignores: Der er foder lige ved siden af fisken, men den styrer ikke.
  flees: Din fisk svømmer væk fra foderet. Pilen fra A til B er B minus A.
  off-course: Din fisk styrer ikke lige mod det nærmeste foder. Pilen derhen er flagens position minus fiskens egen.
  too-hard: Retningen er rigtig, men styrevektoren har længden {length}. Den skal være cirka 0,2.
  sees-all: Din fisk styrer, selvom der ikke er foder i sigte.
  frozen: Fisken flytter sig ikke længere. Kalder din `update` den arvede?
  no-bite: Fisken er lige oven på en flage, men flagen er der stadig efter skridtet.
  no-growth: Flagen bliver ædt, men fisken vokser ikke.
  too-much: Fisken vokser med {growth} af én flage. Efter ti måltider ville den fylde hele bassinet.
  long-reach: Fisken æder en flage i afstanden {distance}. Den skal kun kunne nå dem, der er tættere på end 12.
  short-reach: Fisken æder ikke en flage i afstanden {distance}. Den skal kunne nå alle, der er tættere på end 12.
  grows-on-water: Fisken vokser uden at æde noget.
  eaten-twice: To fisk når den samme flage i ét skridt, og begge vokser.
