title: Din helt egen regel
task: |
  Byg din regel ind i dit akvarium.

  1. Skriv den som **en metode med sit eget navn**, der returnerer en styrevektor. Hold vektorens længde under 0,25.
  2. Læg den til de andre regler i `steer`.
  3. Giv den en **skyder** til styrken, så du kan skrue op og ned for den.
goal: Ét af mange svar. Guppyerne her holder sig helst under en lampe, der hænger midt over bassinet.
hints:
  - Skriv din pseudokode som kommentarer i en tom metode, og skriv koden under dem, én linje ad gangen.
  - "Du kan kalde `slider('Name', 0, 0.3, 0.1)` inde i din metode. Kaldet returnerer det tal, skyderen står på."
  - Læg resultatet til i `steer`. Klik så på en fisk, og sammenlign din pil med de tre andre.
success: Du har opfundet en adfærd og bygget den. Find nu ud af, hvad den gør ved stimen.
checks:
  swims: De svømmer og bliver i bassinet
  rule: Du har din egen regel
  slider: Den har en skyder
messages:
  fish-escapes: Efter {seconds} {seconds?sekund|sekunder} har en `{className}`-fisk forladt bassinet og er ikke kommet tilbage. Skubbet fra væggen skal være stærkere end styringen. Sæt `TURN` i din `Fish` op til `0.25`, eller styr blidere.
  no-rule: Ingen fisk bliver styret af en ny metode endnu. Hvis du har skrevet en, kalder `steer` den så, og returnerer den en vektor?
  no-slider: Der er ingen skyder, som andre kan prøve.
  idle-slider: Fiskene svømmer præcis ens, uanset hvor skyderne står. Kommer værdien fra `slider` med i den vektor, din regel returnerer?
  old-slider: Ingen skyder ændrer en ny regel. De skydere, der virker, ændrer kun det, fiskene gjorde i forvejen. Er der en ny regel, som har sin egen metode og bruger værdien fra en skyder?
