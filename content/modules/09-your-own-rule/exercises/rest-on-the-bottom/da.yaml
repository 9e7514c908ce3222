title: Et hvil på bunden
task: |
  Giv fiskene to tilstande. En fisk, der hviler, kalder `this.lieDown()` og tæller `restLeft` ned. En fisk, der svømmer, gør, som
  den plejer. I hvert skridt begynder den et hvil med sandsynligheden `chance`, men kun hvis færre end `most` hviler
  i forvejen. Et hvil varer `steps` skridt. Alle tre skydere skal virke.
goal: En gang imellem forlader en fisk stimen, synker til bunds, ligger lidt og svømmer op igen.
hints:
  - Figuren ovenfor viser, hvordan `update` er bygget op. Erstat `isTired` med din egen betingelse.
  - "Betingelsen har to dele: `random() < chance` og `this.countResting() < most`."
  - I den gren, hvor fisken hviler, kalder du `this.lieDown()` og trækker 1 fra `this.restLeft`. Kald ikke `super.update` der.
success: Stimen svømmer videre, selvom dens medlemmer hele tiden skifter.
checks:
  rests: Fiskene hviler og vågner igen
  many: »Hvor mange« virker
  often: »Hvor tit« virker
  long: »Hvor længe« virker
messages:
  nobody-rests: Ingen fisk ligger stille på bunden. Bliver et hvil sat i gang, og nøjes en hvilende fisk med at lægge sig uden at svømme i samme skridt?
  never-wakes: En fisk, der lægger sig, kommer aldrig op igen. Hvad i din kode får den til at ligge, og hvad får den op igen?
  too-many: Når »Hvor mange« står på {most}, ligger der {count} fisk på bunden på én gang.
  too-few: Når »Hvor mange« står på {most}, ligger der aldrig mere end {count} fisk på bunden på én gang.
  ignores-chance: Når »Hvor tit« står på 0, er der stadig fisk, der lægger sig.
  ignores-length: Et hvil varer ikke længere tid, når »Hvor længe« står på 600, end når den står på 200.
