export const handInText = {
  tooLarge: 'Filen fylder over 20 MB, og så stor er ingen aflevering.',
  empty: 'Filen er tom.',
  unreadable: 'Filen kunne ikke læses. Hvis det er en mappe eller en zipfil, så åbn den, og brug filerne i den.',
  notOurs:
    'Det er ikke en aflevering fra Schooling. Sådan en gemmes fra siden »Dit arbejde« og ender på .schooling.json.',
  damaged: 'Filen er beskadiget, eller noget af den mangler. Gem den igen fra »Dit arbejde«.',
  newer: 'Filen kommer fra en nyere udgave af Schooling.',
};

export const workText = {
  title: 'Dit arbejde',
  intro:
    'Det er gemt i denne browser på denne computer og ingen andre steder. Skolens computere glemmer det tit, når du logger ud, så tag det med dig.',
  name: 'Dit eller gruppens navn',
  takeAway: 'Aflevér, eller tag det med dig',
  takeAwayHelp:
    'Én fil rummer al din kode og alle dine noter og diagrammer. Giv den til din lærer, eller gendan dit arbejde på en anden computer.',
  save: 'Gem mit arbejde som fil',
  nameFirst: 'Skriv dit navn først, hvis filen er til din lærer.',
  fileName: '{name}.schooling.json',
  unnamedFile: 'mit-arbejde',
  restore: 'Gendan fra en fil',
  restoreHelp: 'Filens indhold føjes til det, der er her. Findes noget i to versioner, bliver begge gemt.',
  restored: 'Gendannet.',
  restoredWithVersions:
    'Gendannet. Der var forskel {count} {count?sted|steder}: Det nyeste er i brug, og det andet ligger ved siden af eller under Versioner.',
  unfiled: [
    'Intet er ændret siden da.',
    'Én opgave eller note er ikke gemt i en fil.',
    '{count} opgaver og noter er ikke gemt i en fil.',
  ],
  lasting:
    'Browseren har lovet ikke at slette dit arbejde af sig selv. En skolecomputer kan stadig gøre det, når du logger ud.',
  notLasting:
    'Browseren kan slette dit arbejde af sig selv. Safari og alle browsere på iPad kan gøre det, når du ikke har været her i syv dage. Gem en fil før en ferie.',
  missing: 'Mangler der noget?',
  missingHelp:
    'Dit arbejde bliver, hvor du lavede det. Det kan være i en anden browser, på en anden af kursets adresser eller inde på skolens platform. Åbn »Dit arbejde« der, gem en fil, og gendan den her.',
  asText: 'Jeg har kopieret mit arbejde som tekst',
  pasteHelp: 'Sæt det ind i feltet her',
  pasted: 'Den indsatte tekst',
  progress: 'Så langt er du',
  status: { passed: 'løst', failed: 'ikke endnu', started: 'i gang', untouched: 'ikke begyndt' },
  report: 'Rapport',
  reportHelp: 'Alt, hvad du har skrevet, i kursets rækkefølge.',
  showReport: 'Vis rapporten',
  print: 'Udskriv',
  nothingYet: 'Der er ikke skrevet noget endnu.',
  reportOf: 'Schooling: {name}',
  clear: 'Ryd denne browser',
  clearHelp: 'Gør det, når en anden skal bruge computeren. Gem først dit arbejde som fil.',
  confirmClear: 'Vil du fjerne al kode, alle noter og alle resultater fra denne browser? Det kan ikke fortrydes.',
  cleared: 'Nu er der intet arbejde i denne browser.',
  notCleared: 'Browseren ville ikke fjerne arbejdet. Ryd hjemmesidens data i browserens indstillinger.',
  cannotLoad: 'Opgaverne kunne ikke indlæses. Tjek netværket, og prøv igen.',
};

export const shareText = {
  title: 'Del en kopi',
  help: 'Linket rummer en kopi af arbejdet, som det er nu. Den gemmes ingen steder, og senere ændringer kommer ikke med.',
  link: 'Link',
  copy: 'Kopiér linket',
  copied: 'Kopieret.',
  copyYourself: 'Linket er markeret. Tryk på Ctrl+C eller Cmd+C.',
  qr: 'Linket som QR-kode',
  tooLongForQr: 'Linket er for langt til en QR-kode.',
  close: 'Luk',

  pageTitle: 'Delt arbejde',
  noLink: 'Denne side åbner links til delt arbejde, men der er intet i adressen. Mangler den del, der står efter #?',
  withoutPictures:
    'Dine billeder er for store til et link, så de vises som kasser. De er med i din afleveringsfil og i det, du får med Hent.',
  isCopy:
    'Det her er en kopi. Du kan ændre den uden at ændre dit eget arbejde, og den kører først, når du trykker på Kør.',
  unchanged: 'Det er opgaven, som den er fra start: Intet er ændret.',
  unknownExercise: 'Opgaven findes ikke i dette kursus, så den vises uden tjek.',
  adopt: 'Gør det til mit akvarium',
  adopted: 'Nu er det dit akvarium. Dit gamle ligger som gemt version under Versioner.',
};
