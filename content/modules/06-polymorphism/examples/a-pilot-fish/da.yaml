title: Læg pile sammen
text: |
  Lodsfisk følger efter større fisk.

  Summen begynder som `Vector.zero`, nulvektoren. For hver større fisk lægger løkken én pil til.

  `withLength(0.1)` beholder retningen og sætter længden til 0,1. En nulvektor forbliver nul.

  `&&` betyder »og«: `a && b` er kun sandt, når begge dele er sande.
change: |
  De følger også efter på lang afstand. Føj `&& this.canSee(other)` til betingelsen i `if`.
done: Nu følger en lodsfisk kun efter de fisk, den er tæt nok på til at se.
