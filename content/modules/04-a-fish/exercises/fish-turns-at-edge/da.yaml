title: Drej ved kanten
task: |
  1. Gør `bounce` færdig, så fisken også preller af på toppen og bunden. Kør koden. Det virker, men fisken ligner en bold.
  2. Skriv `turnAtEdge`. Er fisken mindre end `MARGIN` fra en væg, returnerer metoden et skub på `TURN` **væk fra væggen**.
     I et hjørne skubber den væk fra begge. Alle andre steder returnerer den nulvektoren.
goal: Fiskene drejer i bløde buer, før de når væggene.
hints:
  - "`bounce` klarer allerede venstre og højre væg. Toppen og bunden er det samme, bare med y og `HEIGHT`."
  - I `turnAtEdge` skal du bruge en `if` til hver af de fire vægge. Hver af dem sætter `x` eller `y` til `TURN` eller `-TURN`.
  - "Nær højre væg: `if (this.position.x > WIDTH - MARGIN) x = -TURN;`. Brug ikke `else` mellem x og y, for så går det galt i hjørnerne."
success: Et lille skub i hvert skridt giver en bue. Sådan virker al styring i kurset.
checks:
  bounces: Den preller af på alle fire vægge
  open: Intet skub langt fra væggene
  walls: Et skub fra hver væg
  corners: Begge skub i et hjørne
messages:
  no-bounce: Din `bounce` sender ikke fisken tilbage ved {wall}, så den svømmer ud.
  early-bounce: I ({x}; {y}) er en fisk langt fra væggene, men `bounce` ændrer dens hastighed.
  both-flipped: Ved {wall} skifter begge koordinater fortegn, så fisken svømmer samme vej tilbage. Kun den koordinat, der peger ind i væggen, skal skifte.
  never-turns: Fisken preller af, som den skal. Nu gælder det `turnAtEdge`, som stadig returnerer nulvektoren overalt.
  outwards: Dit skub peger mod væggen, så fisken rammer den med mere fart.
  only-at-the-glass: Skubbet begynder først ved selve væggen. Det skal begynde `MARGIN` før den.
  one-wall-only: I et hjørne bliver fisken kun skubbet væk fra den ene af de to vægge. Er der et `else` eller et `return` for meget?
  one-side: Skubbet fra højre væg og bunden begynder ved 100, altså tæt på de modsatte vægge. Højre væg ligger ved `WIDTH`, så hvor begynder dens margen?
  width-for-height: Bunden ligger ved `HEIGHT`, men din kode leder efter den ved `WIDTH`.
  open: Her er fisken langt fra væggene, så der skal ikke være noget skub. Dit er `{yours}`.
  walls: Her skal skubbet være `{expected}`, og dit er `{yours}`.
  corners: Her skal skubbet være `{expected}`, og dit er `{yours}`.
  working: Fisken er i ({x}; {y}). Den er {x} fra venstre væg, {right} fra højre, {y} fra toppen og {bottom} fra bunden. Hver væg, der er tættere på end `MARGIN`, giver et skub på `TURN` væk fra væggen.
