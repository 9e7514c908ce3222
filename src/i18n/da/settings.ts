export const settingsText = {
  onLine: 'Linje {line}: {message}',
  empty: 'Der er ikke noget indhold.',
  tooLarge: 'En fil med indstillinger må højst fylde {most} MB, og denne er større.',
  notSettings:
    'Det er ikke en fil med indstillinger. Sådan en begynder med: { "format": "schooling-settings", "version": 1, …',
  otherFormat: 'Det er ikke en fil med indstillinger: Formatet er {found}, ikke "{format}".',
  newer:
    'Filen har version {version}, og Schooling læser her kun til og med version {known}. Åbn filen i en nyere udgave.',
  badValue: '{key} skal være {wanted}, ikke {found}.',
  missing: '{key} mangler. Værdien skal være {wanted}.',
  ambiguous: '{key} er "{typed}", og det kan betyde både {thousands} og {number}. Skriv tallet kun med cifre.',
  speedsCrossed:
    'I {key} er minSpeed ({minSpeed}) større end maxSpeed ({maxSpeed}). Sænk den ene, eller hæv den anden.',
  tooManyFish: 'Flokkene har tilsammen {count} fisk. Der kan højst være {most}.',

  unknownKey: '{key} er ikke en indstilling og blev sprunget over.',
  misspeltKey: '{key} er ikke en indstilling og blev sprunget over. Mente du {nearest}?',
  repeatedKey: '{key} står der to gange. Den sidste gælder.',
  readAsDecimal: '{key} er "{typed}", som blev læst som {number}. Mente du {thousands}, så fjern kommaet.',
  guessedEncoding: 'Filen blev læst som Windows-1252. Hvis navnet "{name}" ser forkert ud, så gem filen som UTF-8.',
  moreWarnings: 'Der er flere advarsler end disse.',
  converted:
    'Filen har det flade format fra en ældre simulator. Den er lavet om til én flok, der ser hele vejen rundt og kommer ind fra den anden side, når den svømmer ud. Justering er divideret med 100, samhørighed og separation med 1.000.',

  schema: { title: 'Indstillinger til Schooling, version 1', count: 'Hvor mange fisk flokken starter med.' },

  syntax: {
    cutShort: 'Filen slutter for tidligt. Der mangler en } eller ], eller filen er klippet over.',
    comma: 'Der mangler et komma før {found}',
    decimalComma: 'Et tal med decimalkomma skal stå i anførselstegn. Skriv 0.5 eller "0,5".',
    openQuote: 'Det sidste anførselstegn mangler i {found}',
    other: 'Der er en JSON-fejl ved {found}',
  },

  shapes: {
    number: 'et tal fra {min} til {max}',
    integer: 'et helt tal fra {min} til {max}',
    orNull: '{shape} eller null',
    choice: 'en af værdierne {choices}',
    numbers: 'en liste med {count} tal',
    list: 'en liste i [ ] med højst {most} elementer',
    colour: 'en farve som "#ffb14a" eller "orange"',
    text: 'tekst i anførselstegn',
    shortText: 'tekst på højst {most} tegn',
    object: 'en gruppe indstillinger i { }',
  },
};
