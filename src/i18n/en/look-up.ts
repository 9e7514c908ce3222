export const glossaryText = {
  title: 'Glossary',
  intro: 'Every term of the course, with its Danish equivalent and the module that teaches it.',
  danish: 'Danish',
  letters: 'By first letter',
};

export const referenceText = {
  title: 'Reference',
  intro:
    "All that your code may import from `'schooling'`. It is written from the library's own source, so it is always current.",
  contents: 'Contents',
  example: 'Example',
  tryIt: 'Run and change it',
  startsAs: 'Starts as `{value}`.',
  exampleTitle: 'Example: {name}',
};

export const searchText = {
  title: 'Search',
  label: 'Search the lessons, the reference and the glossary',
  found: '{count} places',
  foundOne: '1 place',
  nothing: 'Nothing found for “{query}”. Try a shorter word.',
  failed: 'The search could not be loaded. Check the network and try again.',
};
