title: En fjerde regel og et nyt udseende
task: |
  Gør `MyFish` til din egen. Giv den et nyt **udseende** i `draw`. Skriv en **fjerde regel** som en ny metode, og læg den til i
  `steer`. Fiskene skal stadig svømme i stime. Klik på en af dem, så ser du din regel som en pil med navn på. Reglen dukker op under
  **Diagram**, mens du skriver.
goal: Ét af mange svar. De stribede fisk svømmer i stime, og hver af dem holder sig helst i sin egen dybde.
hints:
  - Start med udseendet. Efter `translate` og `rotate` ligger fisken i (0; 0) med snuden mod højre. Prøv `p.ellipse`, `p.circle` og en anden `p.fill`.
  - En regel er en metode, der returnerer en lille vektor. Det enkleste er et fast træk, for eksempel `new Vector(0, 0.03)` til en fisk, der langsomt synker.
  - Hedder din regel `sink`, så afslut `steer` med `return super.steer(neighbours).plus(this.sink());`. Går stimen i opløsning, så gør din vektor kortere.
success: Din egen art, der svømmer i stime efter dine egne regler. Vis den frem, og lad andre gætte din fjerde regel ud fra, hvordan den svømmer.
checks:
  look: Den har sit eget udseende
  rule: Den har sin egen regel
  order: De svømmer samme vej
  company: De holder sammen
messages:
  same-look: Din fisk er stadig den hvide trekant, den startede som. Giv den en ny form, en ny farve eller begge dele.
  invisible: Din `draw` tegner ingen figur, så fisken kan ikke ses.
  stays-put: Din fisk bliver tegnet samme sted, uanset hvor den er. Tegningen skal bruge `this.position`.
  no-rule: Din fisk styrer præcis som en `SchoolingFish`. Hvis du har skrevet en regel, lægger `steer` den så til?
  no-order: Fiskenes orden er {order}, så stimen er gået i opløsning. Er din regel meget stærkere end de tre andre, eller er de røget ud af `steer`?
  almost-order: Fiskenes orden er {order}, så det er næsten en stime. Prøv at gøre din egen regel lidt svagere.
  scattered: Hver fisk har kun {company} {company?anden|andre} i nærheden. Er der noget, der splitter stimen ad?
