export const settingsText = {
  onLine: 'Line {line}: {message}',
  empty: 'There is nothing in it.',
  tooLarge: 'It is larger than {most} MB, which is the most that a settings file may be.',
  notSettings: 'This is not a settings file. One begins like this: { "format": "schooling-settings", "version": 1, …',
  otherFormat: 'This is not a settings file: its format is {found}, not "{format}".',
  newer: 'The file has version {version}, and this Schooling reads up to version {known}. Open it in a newer release.',
  badValue: '{key} must be {wanted}, not {found}.',
  missing: '{key} is missing. It must be {wanted}.',
  ambiguous: '{key} is "{typed}", which could mean {thousands} or {number}. Write it with digits only.',
  speedsCrossed: 'In {key}, minSpeed ({minSpeed}) is above maxSpeed ({maxSpeed}). Lower the one or raise the other.',
  tooManyFish: 'The counts of the flocks add up to {count} fish. The most is {most}.',

  unknownKey: '{key} is not a setting, and was ignored.',
  misspeltKey: '{key} is not a setting, and was ignored. Did you mean {nearest}?',
  repeatedKey: '{key} is given twice. The last one counts.',
  readAsDecimal: '{key} is "{typed}", which was read as {number}. If you meant {thousands}, leave out the comma.',
  guessedEncoding: 'The file was read as Windows-1252. If the name "{name}" looks wrong, save the file as UTF-8.',
  moreWarnings: 'There are more warnings than these.',
  converted:
    'The file has the flat layout of an older simulator. It was converted to one wrapping flock that sees all round, with alignment divided by 100, and cohesion and separation by 1000.',

  schema: { title: 'Schooling settings, version 1', count: 'How many fish the flock starts with.' },

  syntax: {
    cutShort: 'The file ends too early. A closing } or ] is missing, or it was cut short.',
    comma: 'A comma is missing before {found}',
    decimalComma: 'A number with a decimal comma needs quotes. Write 0.5 or "0,5".',
    openQuote: 'The closing quote is missing from {found}',
    other: 'The JSON is broken at {found}',
  },

  shapes: {
    number: 'a number from {min} to {max}',
    integer: 'a whole number from {min} to {max}',
    orNull: '{shape}, or null',
    choice: 'one of {choices}',
    numbers: 'a list of {count} numbers',
    list: 'a list in [ ] with at most {most} items',
    colour: 'a colour such as "#ffb14a" or "orange"',
    text: 'text in quotes',
    shortText: 'text of at most {most} characters',
    object: 'a group of settings in { }',
  },
};
