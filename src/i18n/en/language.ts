export const languageText = {
  /** What the language calls itself. */
  name: 'English',
  /** These three are shown on the other languages' pages. */
  readIn: 'Read this page in English',
  offer: 'This course is also in English.',
  decline: 'No, thanks',
  choose: 'Language',
  /** At the foot of every page. The original has none. */
  origin: '',
  changed: 'The English has changed since this was translated: {parts}.',
  changedMessages: 'buttons and messages',
  changedPage: 'the text of this page',
  seeOriginal: 'See the English',
};

export const grammar = {
  code: 'en',
  /** What may follow a term, as a pattern. */
  endings: 'e?s',
  decimal: '.',
  /** Between the two numbers of a pair. */
  pair: ', ',
  /** What stands before an English word that is quoted in italics. */
  quoting: '',
  /** The language whose word stands beside each term in the glossary. */
  beside: 'da',
};
