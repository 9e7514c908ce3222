export const sketchProblemText = {
  'p5-in-a-lesson': [
    'Mit akvarium er en p5-skitse lige nu, men her skal koden være skrevet på kursets måde.',
    'Åbn Versioner, og gendan dit tidligere akvarium. Skitsen bliver gemt der og kan køre på siden Mit akvarium.',
  ],
  'p5-mixed': [
    'Denne fil er skrevet på kursets måde, men filerne her er en p5-skitse. De to ting kan ikke blandes.',
    'Brug `createVector` og `ellipse` fra p5 her, eller åbn Versioner, og gendan dit tidligere akvarium.',
  ],
  'p5-no-setup': [
    'En p5-skitse starter i `setup` og `draw`, og de findes ikke i nogen af filerne.',
    'Tjek, hvordan de er stavet, eller tilføj den fil, de står i.',
  ],
  'p5-no-webgl': ['Skitsen tegner med WebGL, men bassinet kan kun tegne i 2D.', 'Tryk på Hent, og kør den i selve p5.'],
  'p5-no-video': [
    '`{name}` kræver et kamera eller en video, og bassinet har ingen af delene.',
    'Tryk på Hent, og kør skitsen i selve p5.',
  ],
  'p5-no-network': [
    '`{name}` henter noget, men bassinet har ikke adgang til filer eller nettet.',
    'Skriv dine data i koden, i en liste eller et objekt.',
  ],
  'p5-no-page': [
    'Skitsen læser fra `{name}` på sin egen webside, men bassinet har ingen webside.',
    'Tryk på Åbn, og vælg hele projektet med `index.html`, så skyderne kommer med. Eller brug `createSlider`.',
  ],
  'p5-no-picture-given': [
    '`image` skal have et billede, men fik `{got}`.',
    'Indlæs billedet med `loadImage` i `preload`, og gem det i en variabel.',
  ],
  'p5-unknown-name': [
    '`{name}` findes ikke i p5 og bliver ikke oprettet i nogen af skitsens filer.',
    'Står det i en anden fil eller et bibliotek, så tilføj en fil med +, og sæt koden ind der. Er det din egen variabel, så erklær den med `let`.',
  ],
  'no-such-picture': [
    'Der er ikke noget billede, der hedder `{name}`, så der tegnes en kasse.',
    'Tilføj det under Billeder på siden Mit akvarium.',
  ],
  'no-such-key': [
    '`isKeyDown` kender ikke tasten `{got}`.',
    'Skriv ét bogstav i anførselstegn eller en af disse: {known}.',
  ],
  'bad-trails': ['`trails` skal have et tal fra 0 til 1, men fik `{got}`.', 'Prøv `trails(0.9)`.'],
};
