export const bigSchoolText = {
  title: 'Den store stime',
  summary: 'Op til 200.000 fisk, der alle følger de samme tre regler, beregnet lige nu på din egen computer.',
  description: 'Et hav af sild set oppefra. De svømmer i lange bånd, der åbner sig omkring jægerfiskene.',
  keys: 'Piletasterne flytter udsnittet, plus og minus zoomer, og Enter rører rundt i midten.',
  measuring: 'Måler, hvor mange fisk computeren kan klare …',
  failed: 'Den store stime kunne ikke køre. Tjek netværket, og genindlæs siden.',
  lacks: {
    simd: 'Browseren har ikke WebAssembly SIMD, så fiskene beregnes med kursets bibliotek. Reglerne er de samme, men der er plads til langt færre fisk.',
    webgl:
      'Browseren har ikke WebGL2, så fiskene beregnes med kursets bibliotek og tegnes én ad gangen. Reglerne er de samme, men der er plads til langt færre fisk.',
  },
  readings: { fish: 'fisk', step: 'pr. skridt', draw: 'pr. tegning', rate: 'skridt i sekundet' },
  milliseconds: '{time} ms',
  view: 'Tid og udsnit',
  zoomIn: 'Zoom ind',
  zoomOut: 'Zoom ud',
  follow: 'Følg en jæger',
  rules: { separation: 'Separation', alignment: 'Justering', cohesion: 'Samhørighed', sight: 'Synsvidde' },
  choices: 'Havet',
  count: 'Fisk',
  hunters: 'Jægerfisk',
  hunterChoices: { none: 'Ingen', few: 'Få', many: 'Mange' },
  pointer: 'Musemarkøren',
  scares: 'Skræmmer',
  lures: 'Lokker',
};

export const bigSchoolProse = {
  looking: `## Det, du ser

Det her er ikke en film. Hver prik er en fisk, der ser på sine naboer og lægger separation, justering og samhørighed
sammen, ligesom dine fisk. Ingen af dem kan se mere end et par fiskelængder frem. Ingen har planlagt mønstrene.`,
  key: {
    heading: 'Farven viser, hvilken vej en fisk svømmer, så fisk med samme farve er enige.',
    alarm: 'De gyldne svømmer med topfart. Se alarmen brede sig til fisk, der aldrig så faren.',
    hunter: 'Jægerfiskene er røde. I dette hav fanger de aldrig noget.',
  },
  trying: `## Prøv selv

- **Gå tæt på.** Dobbeltklik, zoom med to fingre, eller tryk på **+**, til du kan se halerne slå. Træk så for at se dig
  omkring. Når vandet har fokus, flytter piletasterne udsnittet, og Enter rører rundt i midten.
- **Skru justering ned til 0** og langsomt op igen. Hvor lidt skal der til, før farverne samler sig?
- **Gør synsvidden dobbelt så stor**, og hold øje med tiden pr. skridt. Hver fisk skal nu lede i cirka fire gange så
  meget vand.
- **Vælg flere fisk.** Siden starter med så mange, som din computer kan klare uden at hakke. For at holde 60 skridt i
  sekundet skal skridtet og tegningen hver tage under 16,7 ms.

## Hvordan kan det gå så hurtigt?

Med et gitter behøver en fisk ikke at se på alle de andre. Fiskene er bare tal i lange lister, og processoren regner på
fire af dem ad gangen. Til sidst tegner grafikkortet alle sildene på én gang.`,
  lesson: 'I modul 10 skiller du det ad og bygger selv gitteret',
};
