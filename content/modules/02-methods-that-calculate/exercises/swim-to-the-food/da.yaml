title: Design en sulten fisk
task: |
  Skriv funktionen, der giver fisken dens hastighed. Brug din egen `Vector`. Fisken skal:

  - svømme **lige mod foderet**,
  - **aldrig have en fart over 5**
  - og nå frem, uden at det giver NaN.

  Resten bestemmer du. Holder fisken samme fart? Bremser den til sidst, eller spurter den?
goal: Ét af mange svar. Denne fisk er hurtig, når foderet er langt væk, og bremser, når den nærmer sig.
hints:
  - "Brug de tre led under Eksempel: pilen, dens retning og en fart. Denne gang går pilen fra fisken til foderet."
  - Pilen er `food.minus(fish)`. Hvis dens længde er 0, så returnér `new Vector(0, 0)` med det samme.
  - Gang pilen med `1 / distance` og så med en fart på højst 5. Med en `if` kan du lade afstanden bestemme farten.
success: Pil, retning, fart. Alle jægerfisk i kurset jager deres bytte efter den samme opskrift.
checks:
  direction: Den svømmer mod foderet
  speed: Farten er aldrig over 5
  arrives: Den når frem
messages:
  still: Fisken flytter sig ikke, selvom foderet er {distance} væk.
  flees: Din fisk svømmer direkte væk fra foderet. Pilen fra A til B er B minus A.
  off-course: Din fisk svømmer ikke lige mod foderet. Hastigheden skal være pilen fra fisken til foderet, med x og y ganget med det samme tal.
  too-fast: Når foderet er {distance} væk, er farten {speed}. Vokser farten med afstanden uden nogen grænse?
  never-arrives: Efter 20 sekunder er fisken stadig {distance} fra foderet.
  nan-on-the-food: Når fisken er præcis oven på foderet, er dens hastighed NaN. Bliver der divideret med afstanden?
