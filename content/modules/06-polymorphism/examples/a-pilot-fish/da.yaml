title: Læg pile sammen
text: |
  Lodsfisk følger efter større fisk.

  Summen begynder som `Vector.zero`, nulvektoren. Løkken lægger én pil til for hver større fisk.

  `withLength(0.1)` beholder retningen og sætter længden til 0,1. En nulvektor forbliver nul.

  `&&` betyder »og«: `a && b` er kun sandt, når begge dele er sande.
change: |
  De følger efter selv på lang afstand. Føj `&& this.canSee(other)` til betingelsen i `if`.
done: Nu følger en lodsfisk kun efter de fisk, den er tæt nok på til at se.
