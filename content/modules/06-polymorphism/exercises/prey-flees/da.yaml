title: Byttefisken flygter
task: |
  Skriv `steer` i `PreyFish`, så den svømmer væk fra jægere.

  Gennemløb `aquarium.fish`. For hver jæger (`isHunter()`), som fisken kan se (`canSee`), finder du pilen **fra jægeren til
  fisken**. Læg pilene sammen.

  Returnér summen med en længde på cirka 0,3. Ser fisken ingen jæger, så returnér nulvektoren.
goal: De små fisk svømmer væk, når jægeren nærmer sig.
hints:
  - "Begynd med `let sum = Vector.zero;` og derefter `for (const other of aquarium.fish)` med en `if` indeni."
  - "Betingelsen er `other.isHunter() && this.canSee(other)`. Pilen er `this.position.minus(other.position)`."
  - Skriv `return sum.withLength(0.3);` efter løkken. Nulvektoren forbliver nul, så en rolig fisk kræver ingen ekstra kode.
success: "`update` blev skrevet, før din `steer` fandtes, og kalder den alligevel. Sæt på pause, og klik på en fisk på flugt for at se pilen."
checks:
  one: Den flygter fra en jæger
  far: Den ignorerer en, den ikke kan se
  friends: Den ignorerer andre byttefisk
  two: Den flygter fra to på én gang
messages:
  ignores: Der er en jæger lige ved siden af fisken, men fisken styrer ikke.
  towards: Din fisk svømmer lige mod jægeren. Pilen fra A til B er B minus A.
  off-course: Din fisk styrer ikke væk fra faren. Hver jæger i sigte skal bidrage med fiskens position minus jægerens.
  too-hard: Retningen er rigtig, men styrevektoren har længden {length}, så fisken drejer alt for skarpt. Den skal være cirka 0,3.
  too-soft: Retningen er rigtig, men styrevektoren har kun længden {length}, så fisken drejer næsten ikke. Den skal være cirka 0,3.
  sees-all: Din fisk flygter fra en jæger, der er alt for langt væk til at kunne ses.
  shy: Din fisk flygter også fra andre byttefisk.
  only-one: Med en jæger på hver side flygter din fisk fra den ene og lige ind i den anden. Kommer løkken igennem dem alle?
