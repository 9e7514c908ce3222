export const handInText = {
  tooLarge: 'The file is over 20 MB, which is more than any hand-in.',
  empty: 'The file is empty.',
  unreadable: 'The file could not be read. If it is a folder or a zip, open it and take the files inside.',
  notOurs: 'This is not a Schooling hand-in. Those are saved from the page “Your work”, and end in .schooling.json.',
  damaged: 'The file is damaged or cut short. Save it again from “Your work”.',
  newer: 'The file comes from a newer Schooling than this one.',
};

export const workText = {
  title: 'Your work',
  intro:
    'It is saved in this browser, on this computer, and nowhere else. School computers often forget it when you log out, so take it with you.',
  name: 'Your name, or your group’s',
  takeAway: 'Hand in, or take it with you',
  takeAwayHelp:
    'One file holds all your code, notes and diagrams. Give it to your teacher, or restore it on another computer.',
  save: 'Save my work as a file',
  nameFirst: 'If the file is for your teacher, write your name first.',
  fileName: '{name}.schooling.json',
  unnamedFile: 'my-work',
  restore: 'Restore from a file',
  restoreHelp: 'What is in the file is added to what is here. If both have a version of something, both are kept.',
  restored: 'Restored.',
  restoredWithVersions:
    'Restored. {count} things differed: the newer is in use, and the other is kept beside it, or under Versions.',
  unfiled: [
    'Nothing has changed since.',
    'One exercise or note is in no file.',
    '{count} exercises and notes are in no file.',
  ],
  lasting: 'This browser has agreed not to clear your work by itself. A school computer may still do so at logout.',
  notLasting:
    'This browser may clear your work by itself. Safari, and every browser on an iPad, can do so after seven days with no visit here. Save a file before a holiday.',
  missing: 'Is some work missing?',
  missingHelp:
    'Work stays in the place where you did it. Another browser, another address of the course, and the course shown inside your school’s platform each have their own. Open “Your work” there, save a file, and restore it here.',
  asText: 'I have copied my work as text',
  pasteHelp: 'Paste it in this box',
  pasted: 'The pasted text',
  progress: 'Progress',
  status: { passed: 'passed', failed: 'not yet', started: 'started', untouched: 'not started' },
  report: 'Report',
  reportHelp: 'Everything that you have written, in the order of the course.',
  showReport: 'Show the report',
  print: 'Print',
  nothingYet: 'Nothing has been written yet.',
  reportOf: 'Schooling: {name}',
  clear: 'Clear this browser',
  clearHelp: 'For when someone else will use this computer. Save your work as a file first.',
  confirmClear: 'Remove all code, notes and progress from this browser? This cannot be undone.',
  cleared: 'This browser now holds no work.',
  notCleared: 'The browser would not remove the work. Clear this site’s data in its settings.',
  cannotLoad: 'The exercises could not be loaded. Check the network and try again.',
};

export const shareText = {
  title: 'Share a copy',
  help: 'The link holds a copy of the work as it is now. It is not stored anywhere, and later changes do not reach it.',
  link: 'Link',
  copy: 'Copy the link',
  copied: 'Copied.',
  copyYourself: 'The link is selected. Press Ctrl+C or Cmd+C.',
  qr: 'The link as a QR code',
  tooLongForQr: 'This link is too long for a QR code.',
  close: 'Close',

  pageTitle: 'Shared work',
  noLink: 'This page opens links to shared work, but this address holds none. Was the part after # left out?',
  withoutPictures:
    'Your pictures are too large for a link, so it shows a box in the place of each. Your hand-in file and Download have them.',
  isCopy: 'This is a copy. Changing it does not change your own work, and it does not run until you press Run.',
  unchanged: 'It is the exercise as it starts: nothing has been changed.',
  unknownExercise: 'Its exercise is not in this course, so it is shown without its checks.',
  adopt: 'Make this my aquarium',
  adopted: 'It is now your aquarium. Your earlier one is a checkpoint, under Versions.',
};
