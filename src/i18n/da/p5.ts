export const sketchText = {
  isSketch: 'Det her er en p5-skitse.',
  tookOver: 'Det her er en p5-skitse. Dit gamle akvarium er gemt under Versioner.',
  goBack: 'Gendan det',
  bothWays: 'p5 og kurset',
  pageTitle: 'Én fisk, to måder',
  pageIntro: 'Samme fisk skrevet som p5-skitse og på kursets måde. Se også, hvad en skitse kan her.',
  p5Way: 'Fisken som p5-skitse',
  courseWay: 'Fisken på kursets måde',
  readme: `Mit akvarium som p5-skitse

Åbn index.html i en browser. Det kræver hverken netværk eller installation.
Vil du bruge skitsen i p5's webeditor, så upload .js-filerne og billederne, og kopiér deres script-linjer fra index.html.

libraries/ p5.js med licens (LGPL 2.1) og en kopi af billederne, så de kan indlæses fra en disk.

Schooling gemmer ikke lyde, skrifttyper og datafiler. Hvis skitsen bruger nogen, så læg dem ved siden af index.html igen.
`,
};

export const leftOutText = {
  'p5-without-picture': 'Der vises en kasse i stedet for `{name}`: Tilføj billedet under Billeder.',
  'p5-without-sound': 'Bassinet har ingen lyd.',
  'p5-without-page': 'Tekst og andre dele af siden (`{name}`) er udeladt.',
  'p5-without-choice': 'Et felt (`{name}`) er udeladt og beholder sin første værdi.',
  'p5-without-font': 'Skrifttypen `{name}` er skiftet ud med en almindelig.',
  'p5-without-saving': '`{name}` gemmer ikke noget her.',
  'p5-without-second-sketch': 'Bassinet viser kun den første `new p5`.',
};

export const openingText = {
  leftOut: 'Udeladt: {names}.',
  pageControls: 'Skyderne og knapperne fra index.html. De vises under bassinet.',
  noSketch: 'Her er ingen p5-skitse: Ingen af .js-filerne har setup eller draw.',
  processing: 'Det er en Processing-skitse, skrevet i Java. Den ligner p5, men her kan kun p5’s JavaScript køre.',
  tooLarge:
    'Der er over 100 MB eller 5.000 filer, så intet blev åbnet. Lav en zipfil med kun skitsen og dens billeder.',
  tooManyFiles: 'Skitsen har {count} filer med kode, og Mit akvarium har plads til {most}.',
  fileTooLarge: '{name} er for lang til at blive åbnet: En fil må højst have 200.000 tegn.',
  unreadable: 'Filen kunne ikke læses eller fylder over 100 MB.',
};

export const picturesText = {
  add: 'Tilføj billeder',
  help: 'Hvert billede får en linje kode. Sæt den ind i en fisks `draw` efter `translate` og `rotate`. Det ser bedst ud, hvis fisken vender mod højre og har gennemsigtig baggrund.',
  helpInP5: 'En skitse finder et billede ud fra filnavnet, uanset hvilken mappe der står i koden.',
  limits:
    'Op til {count} billeder, {megabytes} MB i alt. Store billeder gøres mindre. Alle kommer med i din aflevering.',
  remove: 'Slet',
  removeLabel: 'Slet {name}',
  confirmRemove: 'Vil du slette {name}? Det kan ikke fortrydes.',
  notAPicture: '{name} er ikke et billede, som browseren kan åbne. Brug PNG eller JPEG.',
  noRoom: 'Der er ikke plads til {name}. Slet et billede først.',
  renamed: 'Det billede, der hed {name}, hedder nu {earlier}.',
};
