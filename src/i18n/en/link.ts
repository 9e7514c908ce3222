export const linkText = {
  cutShort: 'This link was cut short, as chat programs do with long ones. Copy all of it, or ask for a file.',
  damaged: 'This link was damaged on its way here. Ask for it again, or for a file.',
  newer: 'This link was made by a newer Schooling than this one. Open it on the site that it came from.',
  tooLarge: 'This link holds more than 1 MB, so it was not opened.',
  tooLargeToMake: 'This is more than the 1 MB that a link can hold. Save it as a file instead.',
};
