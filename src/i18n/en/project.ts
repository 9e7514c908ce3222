export const projectText = {
  title: 'My aquarium',
  intro:
    'Your own project. It starts in module 4 and grows with every Create step, and it is the same here as in the lessons.',
  sketchesToo: 'You can also paste a p5 sketch here.',

  addFile: 'Add a file',
  rename: 'Rename',
  remove: 'Delete',
  fileName: 'File name',
  confirmAdd: 'Add',
  confirmRename: 'Rename the file',
  confirmRemove: 'Delete the file',
  removeWarning: 'Delete {file}? It stays in a checkpoint, under Versions.',
  cancel: 'Cancel',
  newFile: "import { Pen, Vector } from 'schooling';\n\n",
  nameTrouble: {
    'bad-name': 'Use letters, digits and hyphens, and at most 40 of them.',
    taken: 'There is already a file with that name.',
    'too-many': 'The project has as many files as it can hold.',
  },

  checkpoints: 'Checkpoints',
  checkpointName: 'Name for a checkpoint',
  saveCheckpoint: 'Save a checkpoint',
  noCheckpoints: 'None yet. One is made by itself when you press Run, at most every five minutes.',
  reason: {
    named: 'Checkpoint',
    run: 'When you pressed Run',
    switch: 'Yours, before a switch',
    delete: 'Before a file was deleted',
    import: 'From a file that you restored',
  },
  isCurrent: 'in use',
  courseVersions: 'The course’s aquarium',
  courseHelp:
    'Missed a class, or want a clean start? Switch to ours as it was at the end of a module. Yours becomes a checkpoint.',
  asOf: 'Module {number}',
  switchTo: 'Switch to the course’s aquarium from module {number}',

  savePicture: 'Save a picture',
  pictureFile: 'my-aquarium.png',
  noPicture: 'Show your tank first.',
  open: 'Open',
  openHelp: 'Open a p5 project: a zip from the p5 web editor, or its files',
  download: 'Download',
  folder: 'my-aquarium',
  cannotDownload: 'The download failed. Check the network.',
  mendFirst: 'Fix the error in {file}, line {line}, first.',
  readme: `My aquarium

Open index.html in a browser. It needs no network and no installation.

scripts/   Your code as JavaScript. This is what runs: change it, and reload the page.
source/    Your code as you wrote it, in TypeScript.
pictures/  Your pictures, if you have any. The page uses the copies in index.html.
libraries/ The course's library, and p5.js with its licence (LGPL 2.1).
`,
};
