export const projectText = {
  title: 'Mit akvarium',
  intro:
    'Dit eget projekt. Det begynder i modul 4 og vokser, hver gang du når til Skab. Det er samme projekt her som i modulerne.',
  sketchesToo: 'Du kan også sætte en p5-skitse ind her.',

  addFile: 'Tilføj en fil',
  rename: 'Omdøb',
  remove: 'Slet',
  fileName: 'Filnavn',
  confirmAdd: 'Tilføj',
  confirmRename: 'Omdøb filen',
  confirmRemove: 'Slet filen',
  removeWarning: 'Vil du slette {file}? Den findes stadig i en gemt version under Versioner.',
  cancel: 'Annullér',
  newFile: "import { Pen, Vector } from 'schooling';\n\n",
  nameTrouble: {
    'bad-name': 'Brug bogstaver, cifre og bindestreger, højst 40 tegn i alt.',
    taken: 'Der er allerede en fil med det navn.',
    'too-many': 'Projektet har ikke plads til flere filer.',
  },

  checkpoints: 'Gemte versioner',
  checkpointName: 'Navn på versionen',
  saveCheckpoint: 'Gem en version',
  noCheckpoints: 'Ingen endnu. Der gemmes automatisk en, når du trykker på Kør, dog højst hvert femte minut.',
  reason: {
    named: 'Gemt version',
    run: 'Da du trykkede på Kør',
    switch: 'Dit akvarium, før du skiftede',
    delete: 'Før en fil blev slettet',
    import: 'Fra en fil, du gendannede',
  },
  isCurrent: 'i brug',
  courseVersions: 'Kursets akvarium',
  courseHelp:
    'Har du været væk, eller vil du starte på en frisk? Skift til vores, som det så ud efter et modul. Dit eget bliver til en gemt version.',
  asOf: 'Modul {number}',
  switchTo: 'Skift til kursets akvarium fra modul {number}',

  savePicture: 'Gem et billede',
  pictureFile: 'mit-akvarium.png',
  noPicture: 'Vis dit bassin først.',
  open: 'Åbn',
  openHelp: 'Åbn et p5-projekt: en zipfil fra p5’s webeditor eller projektets filer',
  download: 'Hent',
  folder: 'mit-akvarium',
  cannotDownload: 'Filen kunne ikke hentes. Tjek netværket.',
  mendFirst: 'Ret først fejlen i {file}, linje {line}.',
  readme: `Mit akvarium

Åbn index.html i en browser. Det kræver hverken netværk eller installation.

scripts/   Din kode som JavaScript. Det er den, der kører: Ret i den, og genindlæs siden.
source/    Din kode, som du skrev den, i TypeScript.
pictures/  Dine billeder, hvis du har nogen. Siden bruger kopierne i index.html.
libraries/ Kursets bibliotek og p5.js med licens (LGPL 2.1).
`,
};
