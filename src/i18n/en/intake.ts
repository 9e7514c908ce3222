export const intakeText = {
  tooLarge: 'This zip holds more than 500 MB, so it was not opened. Unpack it, and add only the hand-ins.',
  tooMany: 'This zip holds more than 5,000 files, so it was not opened. Unpack it, and add only the hand-ins.',
  tooDeep: 'This has zips inside zips, more than three deep, so it was not opened. Unpack it first.',
  damagedZip: 'This zip is damaged or cut short. Download it again.',
  damagedEntry: 'This file is damaged inside its zip.',
  password: 'This file has a password. Unpack the zip first.',
  unknownPacking: 'This file is packed in a way that cannot be read here. Unpack the zip first.',
  noHandIns: 'There is no Schooling hand-in in this zip.',
  unreadable: 'The file could not be read.',
  otherFiles: 'Files that are not hand-ins: {count}',
  addFolder: 'Add a folder',
};
