title: Jægeren sætter efter
task: |
  Skriv først `nearestPrey`. Den returnerer den nærmeste fisk, som **ikke** er en jæger, og som jægeren kan se (`canSee`), eller
  `undefined`, hvis der ingen er. Lad så `steer` returnere en kort vektor, cirka 0,15 lang, lige **mod** den fisk.
goal: Jægeren vælger den nærmeste lille fisk og følger efter den. Den kan ikke bide endnu.
hints:
  - Gør som `choose` under Eksempel. Du leder efter den mindste afstand, så rekorden begynder på `Infinity`.
  - Spring jægere over med `!other.isHunter()`. Så jager jægeren heller ikke sig selv.
  - "I `steer`: Find byttet, og returnér `Vector.zero`, hvis det er `undefined`, og ellers `prey.position.minus(this.position).withLength(0.15)`."
success: To klasser, ét metodenavn og modsat adfærd. Akvariets løkke ved intet om det.
checks:
  one: Den jager byttefisk
  nearest: Den vælger den nærmeste
  none: Uden bytte i sigte styrer den ikke
  hunters: Den jager bytte, ikke andre jægere
messages:
  finds-none: Der er en byttefisk lige foran jægeren, men `nearestPrey` returnerer `undefined`. Hvilken af dine betingelser forhindrer den fisk i at blive den nærmeste?
  ignores: Der er en byttefisk lige foran jægeren, men jægeren styrer ikke. Hvad gør `steer` med svaret fra `nearestPrey`?
  finds-itself: Jægeren finder kun sit bytte, når byttet står først i `aquarium.fish`, og her står jægeren selv først. Hvilken fisk ender din kode med at vælge?
  flees: Din jæger svømmer væk fra sit bytte. Pilen fra A til B er B minus A.
  off-course: Din jæger styrer ikke lige mod den nærmeste byttefisk. Pilen derhen er byttets position minus jægerens egen.
  too-hard: Retningen er rigtig, men styrevektoren har længden {length}, så ingen kan slippe væk. Den skal være cirka 0,15.
  too-soft: Retningen er rigtig, men styrevektoren har kun længden {length}, så jægeren drejer næsten ikke. Den skal være cirka 0,15.
  short-sighted: Afstanden til byttet er 190, og så langt kan jægeren godt se, men den styrer ikke. Er det jægerens eller byttets synsvidde, der tæller?
  not-nearest: Din jæger jager en fisk, der ikke er den nærmeste. Opdaterer du både rekorden og fisken?
  sees-all: Din jæger jager en fisk, der er for langt væk til at kunne ses.
  cannibal: Din jæger jager andre jægere.
  distracted: Når en anden jæger er tættere på end byttet, jager din jæger ikke byttet.
