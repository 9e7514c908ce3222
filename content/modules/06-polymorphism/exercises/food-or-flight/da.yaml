title: Æd eller flygt
task: |
  Jægeren er tilbage, og fiskene tænker kun på foder. Skriv `steer` om, så **afstanden afgør det**. Er den nærmeste
  jæger tættere på end det nærmeste foder, eller er der intet foder, flygter fisken. Ellers tager den chancen og svømmer hen til foderet. `nearestHunter` er skrevet på forhånd.
goal: De små fisk snupper foder tæt ved jægeren og flygter, når den kommer for tæt på.
hints:
  - "Der er fire tilfælde: intet i sigte, kun foder, kun en jæger og begge dele."
  - Beregn først begge afstande. Mangler den ene ting, så lad afstanden til den være `Infinity`.
  - Så afgør én sammenligning sagen. Kun tilfældet, hvor intet er i sigte, skal have sin egen `if`.
success: Din fisk vælger mellem to behov. Gør den mere eller mindre modig, og se, hvilken slags der lever længst.
checks:
  food: Kun foder
  hunter: Kun en jæger
  danger: Jægeren er nærmest
  risk: Foderet er nærmest
  calm: Ingen af delene
messages:
  ignores-food: Der er foder i sigte og ingen fare, men fisken styrer ikke.
  ignores-hunter: Der er en jæger i sigte og intet foder, men fisken flygter ikke.
  greedy: Jægeren er tættere på end foderet, men din fisk svømmer alligevel hen til foderet.
  timid: Foderet er meget tættere på end jægeren, men din fisk flygter alligevel.
  dithers: Din fisk lægger flugtpilen og pilen mod foderet sammen, så den hverken flygter eller æder. Her skal den vælge.
  off-course: Din fisk styrer hverken mod foderet eller væk fra jægeren.
  too-hard: Retningen er rigtig, men styrevektoren har længden {length}. Den skal være cirka 0,3.
