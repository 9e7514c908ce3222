title: Tre fejl
task: |
  Fisken her har alle tre regler og én fejl i hver. Ingen af dem giver en fejlbesked. Find dem, og ret dem. Prøv at fange en af dem
  i bassinet, før du trykker på **Tjek**: Sæt på pause, klik på en fisk, og spørg ved hver pil: »Skal den pege den vej?«
goal: En rolig stime, der bruger hele bassinet.
hints:
  - Sæt to af styrkerne til 0, så du kan undersøge én regel ad gangen. Samhørighed alene skal samle fiskene der, hvor de er, ikke i et hjørne.
  - "Se på, hvor hvert `return` står, hvilken hastighed der bliver trukket fra, og hvad der sker først i `a / b - 1`."
  - I samhørighed skal 1-tallet ind i en parentes sammen med `group.length`. I separation skal `return` stå efter løkken. I justering skal fisken sammenligne gennemsnittet med sin egen hastighed.
success: Du fandt alle tre. Hver af dem fyldte kun få tegn, og ingen gav en fejlbesked. Derfor tester vi én regel ad gangen.
checks:
  cohesion: Samhørighed
  separation: Separation
  alignment: Justering
messages:
  minus-one-outside: Samhørighed sigter mod et punkt, der ligger alt for tæt på øverste venstre hjørne. Regn `centre` ud i hånden for dette tilfælde, i samme rækkefølge som computeren.
  counts-itself: Nu sigter samhørighed mod et punkt, der er for tæt på, som om fisken var en af sine egne naboer.
  returns-in-loop: Separation er rigtig med én nabo tæt på, men her er der to. Hvor mange gange når løkken at køre?
  subtracts-neighbour: Justering giver samme svar, uanset hvordan denne fisk svømmer. Hvilken fisks hastighed ser reglen aldrig på?
