title: En strøm
task: |
  Find på en strøm i `waterAt`. Den skal være **forskellig fra sted til sted** og ingen steder hurtigere end 3. Bassinet tegner den
  undervejs. Lad så `swim` føre fisken med: Når fisken har svømmet, flyttes den også med vandets hastighed.
  Vandet ændrer ikke fiskens egen `velocity`.
goal: Ét af mange svar. Vandet bølger mod højre øverst i bassinet og mod venstre nederst.
hints:
  - Begynd med en af formlerne i figuren. Bassinet er 640 gange 400, og `place.x` og `place.y` fortæller, hvor du er.
  - "`limited(3)` til sidst sikrer, at vandet aldrig strømmer for hurtigt."
  - Læg `waterAt(this.position)` til `this.position` i `swim`, og gem resultatet.
success: Mod strømmen kan en fisk svømme uden at komme ud af stedet.
checks:
  field: Strømmen er forskellig fra sted til sted
  gentle: Den er ingen steder hurtigere end 3
  carried: Den fører fiskene med sig
messages:
  still-water: Vandet står stille overalt.
  same-everywhere: Strømmen er ens i hele bassinet. Lad den afhænge af `place`.
  too-fast: I {place} har vandet farten {speed}, og grænsen er 3. Farten er længden af hele vektoren.
  never-the-same: "`waterAt` giver et nyt svar, hver gang den bliver spurgt om det samme sted. En strøm afhænger af `place`, ikke af tilfældigheder."
  not-carried: Fiskene svømmer, som om vandet stod stille.
  pushed: Vandets hastighed bliver lagt til fiskenes, så de drejer og får mere fart på. En strøm fører dem med sig, uanset hvilken vej de vender.
  wrong-drift: Fiskene flytter sig, men ikke med deres egen hastighed plus vandets.
