export const siteText = {
  name: 'Schooling',
  description: 'Learn vectors and object-oriented programming by making fish school.',
  skip: 'Skip to the content',
  theme: 'Switch between light and dark',
  modules: 'Modules',
  places: 'The rest of the site',
  more: 'More',
  search: 'Search',
  /** By route. The first two stand in the bar itself when there is room. */
  place: {
    aquarium: 'My aquarium',
    lab: 'Lab',
    work: 'Your work',
    report: 'Final report',
    reference: 'Reference',
    glossary: 'Glossary',
    'big-school': 'The big school',
    expo: 'Expo',
    teachers: 'For teachers',
  },
  module: 'Module {number}',
  optional: 'optional',
  exercisesHere: 'Exercises in this module',
  exercise: 'Exercise {number}',
  done: 'done',
  progress: '{done} of {total} exercises',
  previous: 'Previous',
  next: 'Next',
  backToModules: 'All modules',
  needsScript: 'The tanks and editors need JavaScript. The text and the maths read without it.',
  heldUp:
    'The browser’s storage is not answering, so earlier work may not show. Your changes are kept aside, and will be saved as soon as it answers. It is safe to reload.',
  notSaved:
    'Your work is not being saved: this browser will not store it. It lasts only until you close or reload this tab.',
  saved: 'Your work is saved in this browser. Every change is saved as you type.',
  stillSaving: 'The browser is still saving your work. To be sure, save it as a file.',
  scratchOnly: 'On the projector, changes are kept only until you close this tab.',
  neverFiled: 'You have not saved it as a file yet.',
  lastFiled: 'You last saved it as a file on {time}.',
  fileReminder: 'Save a copy',
  muchUnfiled: 'Some of your work is only in this browser, and browsers sometimes forget. A file keeps it safe.',
  rescue: 'Save my work as a file',
  takeWork: 'Take it with you',
  whereWorkLives: 'Your work is saved in this browser, on this computer, and is sent nowhere.',
  credit:
    'The three rules are Craig Reynolds’ (1986). The outline follows the Danish course “Algoritmer i naturen: Emergerende flokadfærd og objektorienteret programmering” on emu.dk.',
  notFound: { title: 'Nothing swims here', text: 'There is no page at this address.' },
};

export const creditsText = {
  title: 'Credits',
  intro: 'Whose ideas this course teaches, and whose software it runs on.',
  noText: 'The package names its licence, but has no copy of the text.',
};

export const homeText = {
  headline: 'No fish is the leader.',
  sentence: 'Learn vectors and object-oriented programming by writing the three small rules that make a school.',
  start: 'Start',
  continue: 'Continue',
  tank: 'A school of silver fish that parts around the pointer and closes again behind it.',
  course: 'The course',
  courseIntro:
    'The core of each module takes about one 90-minute class. Nothing is locked, and there is nothing to install or sign up for.',
};

export const lessonText = {
  phase: { use: 'Use', modify: 'Modify', create: 'Create', further: 'Go further', recap: 'Recap' },
  phaseHelp: {
    use: 'Watch it, try it, predict it.',
    modify: 'Change code that already runs.',
    create: 'Make something of your own.',
    further: 'Optional, for when you have time.',
    recap: 'What to remember.',
  },
  predict: 'Predict',
  question: 'Question',
  earlier: 'Question, from earlier',
  right: 'Yes.',
  wrong: 'No.',
  sort: 'Sort them',
  hint: 'Hint',
  teacherNote: 'For the teacher',
  coreEnds: 'The core ends here',
  firstClassEnds: 'The first 90 minutes end here',
  coreDone: 'That was the core of module {module}.',
  restIsOptional: 'The rest of this page is optional. Nothing later depends on it.',
  secondClass:
    'The rest of this page is optional, and fills a second class of 90 minutes. Nothing later depends on it.',
  goOn: 'Go on to module {module}',
  note: 'Your note',
  noteSaved: 'Saved with your work',
  noteConflict: 'This note was also changed in another tab. That version said:',
  noteKeepBoth: 'Add it to my note',
  noteDiscard: 'Discard it',
};
