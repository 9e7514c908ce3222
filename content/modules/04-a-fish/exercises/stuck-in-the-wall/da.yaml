title: Fanget i væggen
task: |
  Fiskene her kan kun prelle af. Én startede lidt for langt til højre, og nu sidder den fast i væggen.

  Sæt på pause, klik på den, og tag ét skridt ad gangen med ⏭ under bassinet. Hold øje med hastigheden. Når du kan se, hvorfor den sidder fast, så ret
  `bounce` for alle fire vægge.
goal: Fisken i væggen svømmer ind i bassinet igen, og alle tre preller af.
hints:
  - Fisken er udenfor, så dens hastighed bliver vendt. Den tager ét skridt indad. Er den inde nu? Hvad sker der så?
  - Hastigheden skal kun vendes, hvis fisken er på vej ud. Er den allerede på vej ind, skal du ikke gøre noget.
  - "Giv hver væg sin egen `if`. Forbi højre væg skal x blive negativ, uanset hvad den var: `-Math.abs(this.velocity.x)`."
success: »Svøm den modsatte vej« afhænger af, hvor fisken var på vej hen. »Svøm indad« er rigtigt hver gang.
checks:
  bounces: Den preller stadig af
  side: Den sidder ikke fast i siderne
  level: Den sidder ikke fast i top eller bund
messages:
  no-bounce: En fisk, der svømmer ind i {wall}, kommer ikke længere tilbage. Hvilket fortegn har dens hastighed på vej derud, og hvad gør `bounce` ved det?
  stuck: En fisk, der starter uden for {wall}, er der stadig efter to sekunder. Uden for en væg skal en fisk svømme indad, uanset hvilken vej den svømmede før.
  early-bounce: I ({x}; {y}) er en fisk langt fra væggene, men `bounce` ændrer dens hastighed.
  late-bounce: Nu svømmer en fisk {depth} forbi {wall}, før den vender. Væggen har ikke flyttet sig. Problemet er, at en fisk uden for væggen skifter retning igen i hvert skridt.
  changes-speed: En fisk rammer {wall} med farten {before} og svømmer væk med farten {after}. Når den preller af, må kun retningen ændre sig.
  others-stuck: Den væg er klaret, men en fisk kan stadig sidde fast i {wall}. Også dér skal den kun vendes, mens den er på vej ud.
  jumps: Ved {wall} springer en fisk til et andet sted i bassinet. Den skal vende om.
