export const intakeText = {
  tooLarge: 'Zipfilen rummer over 500 MB, så den blev ikke åbnet. Pak den ud, og tilføj kun afleveringerne.',
  tooMany: 'Zipfilen rummer over 5.000 filer, så den blev ikke åbnet. Pak den ud, og tilføj kun afleveringerne.',
  tooDeep: 'Filen har zipfiler inde i zipfiler i mere end tre lag, så den blev ikke åbnet. Pak den ud først.',
  damagedZip: 'Zipfilen er beskadiget, eller noget af den mangler. Hent den igen.',
  damagedEntry: 'Filen er beskadiget inde i zipfilen.',
  password: 'Filen har en adgangskode. Pak zipfilen ud først.',
  unknownPacking: 'Filen er pakket på en måde, der ikke kan læses her. Pak zipfilen ud først.',
  noHandIns: 'Der er ingen afleveringer fra Schooling i zipfilen.',
  unreadable: 'Filen kunne ikke læses.',
  otherFiles: 'Filer, der ikke er afleveringer: {count}',
  addFolder: 'Tilføj en mappe',
};
