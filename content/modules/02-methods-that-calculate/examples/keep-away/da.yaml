title: Pil, retning, fart
text: |
  Funktionen her giver en fisk dens hastighed, væk fra den røde haj. Bevæg musemarkøren gennem vandet.

  Der er ingen metode, der dividerer. Men at dividere med `distance` er det samme som at gange med `1 / distance`.

  Linje 8 tager sig af nulvektoren. Uden den kunne linje 11 give NaN.
change: |
  Tilføj en linje, der ligner linje 8, så en fisk står stille, når afstanden er over 150.
done: Nu er det kun fiskene tæt på hajen, der svømmer væk.
