export const browserText = {
  close: 'Luk',
  framed:
    'Kurset vises inde på en anden hjemmeside. Det, du laver her, bliver her: Det kan mangle, hvis du åbner kurset i en fane for sig.',
  ownTab: 'Åbn i egen fane med mit arbejde',
  broughtAlong: 'Dit arbejde fra den anden hjemmeside er nu også her. Brug denne fane fra nu af.',
  notBroughtAlong:
    'Hjemmesiden uden om kurset lod ikke dit arbejde komme med til en ny fane. Kopiér al teksten i feltet her. Åbn så adressen nedenfor i en ny fane, og sæt teksten ind der.',
  notArrived:
    'Dit arbejde kom ikke med fra den anden hjemmeside. Gå tilbage til den: Der kan du kopiere dit arbejde som tekst.',
  workAsText: 'Dit arbejde som tekst',
  fileMayBeRefused:
    'Ligger filen blandt dine overførsler? Hvis ikke, har hjemmesiden uden om kurset blokeret den. Åbn kurset i en fane for sig, og gem filen dér.',
  fileArrived: 'Den er der',
  refused: {
    fullScreen: 'Fuld skærm er ikke tilladt her.',
    question: 'Det kræver et ja fra dig, men browseren fik ikke lov at spørge. Intet er ændret.',
    window: 'Browseren blokerede notevinduet. Tillad pop op-vinduer på denne hjemmeside.',
    print: 'Det er ikke tilladt at udskrive her.',
  },
  byOuterSite: 'Det bestemmer hjemmesiden uden om kurset. Åbn kurset i en fane for sig, og prøv dér.',
};

export const csvText = {
  form: 'Decimaltal i regnearket',
  help: 'Engelsk Excel læser 1.5 og har komma mellem cellerne. Dansk Excel læser 1,5 og har semikolon.',
  point: 'Engelsk: 1.5',
  comma: 'Dansk: 1,5',
};
