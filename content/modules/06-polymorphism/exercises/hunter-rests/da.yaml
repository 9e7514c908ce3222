title: Jægeren hviler sig
task: |
  Lad din jæger holde **korte, tilfældige pauser**. Den ligger stille fra et halvt til fem sekunder
  (30 til 300 skridt) ad gangen. Det meste af tiden skal den stadig jage. Den skal have en attribut, der husker, hvor mange skridt af pausen
  der er tilbage. `random()` fra `'schooling'` giver et tal fra 0 til 1.
goal: Jægeren standser en gang imellem, og de små fisk slipper væk.
hints:
  - "Tilføj `restLeft: number = 0;`. Øverst i `update`: Er den over 0, så tæl den ned, og slut med `return`."
  - "`random() < 0.005` er sandt i cirka ét ud af 200 skridt. Så er det tid til en pause."
  - Du starter pausen ved at sætte `this.restLeft` til et antal skridt. 60 skridt er ét sekund.
success: Ét tal giver jægeren en hukommelse, så den kan skifte mellem at hvile og jage.
checks:
  rests: Den holder pauser
  wakes: Pauserne er korte
  random: De kommer tilfældigt
messages:
  never-rests: På fem minutter i bassinet ligger jægeren aldrig stille. Hvad forhindrer den arvede `update` i at flytte den under en pause?
  flickers: Jægeren ligger kun stille i ganske korte øjeblikke. Ligger den stille i alle pausens skridt? 60 skridt er ét sekund.
  never-wakes: Jægeren ligger stille i over fem sekunder ad gangen. Hvor lang kan en pause blive, og hvad i din kode afslutter den?
  lazy: Jægeren hviler {percent} % af tiden. Gør pauserne sjældnere.
  clockwork: Pauserne kommer med helt faste mellemrum. Lad tilfældet afgøre, hvornår de begynder.
