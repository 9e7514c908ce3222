title: Planlæg en rute
task: |
  Fisken er i (1; 8), og foderet er i (14; 2), men der ligger sten imellem. Planlæg dine egne træk som `Vector`-objekter.

  Læg hvert træk til positionen med `plus`, og kald `swimTo` med resultatet. Alle ruter er rigtige, bare de går uden om
  stenene og ender på foderet.
goal: Én af mange ruter. Fisken svømmer uden om stenene, ét træk ad gangen, og ender på foderet.
hints:
  - Tæl tern på tegningen. Det første træk står der allerede. Kopiér de to linjer for hvert nyt træk.
  - Skal fisken op, skal y være negativt. `new Vector(0, -3)` er tre tern lige op.
  - Uanset hvilken vej du vælger, skal dine træk tilsammen give (13; −6).
success: Du kom igennem. Andre har måske valgt en anden rute, men jeres træk giver tilsammen den samme vektor.
checks:
  clear: Den går fri af stenene
  arrives: Den ender på foderet
messages:
  hits-rock: Fisken svømmer direkte fra {from} til {to} og rammer en sten. For hvert `swimTo` svømmer den i lige linje til det sted, den får, og hvert `plus` går ud fra det forrige sted.
  stays: Træk nummer {leg} flytter ikke fisken. Gemmer du den nye vektor fra `plus` med `position = …`?
  misses: Din rute ender i {end}, og foderet er i (14; 2).
