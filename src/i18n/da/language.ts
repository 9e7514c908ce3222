export const languageText = {
  name: 'Dansk',
  readIn: 'Læs siden på dansk',
  offer: 'Kurset findes også på dansk.',
  decline: 'Nej tak',
  choose: 'Sprog',
  origin: 'Den danske tekst er skrevet af en sprogmodel og er ikke gennemlæst af en dansk lærer.',
  changed: 'Den engelske udgave er ændret, siden dette blev oversat: {parts}.',
  changedMessages: 'knapper og beskeder',
  changedPage: 'teksten på denne side',
  seeOriginal: 'Se den engelske udgave',
};

export const grammar = {
  code: 'da',
  endings: '(?:e|e?[nt]|e?r|e?r?ne)?s?',
  decimal: ',',
  pair: '; ',
  quoting: 'engelsk:',
  beside: 'en',
};
