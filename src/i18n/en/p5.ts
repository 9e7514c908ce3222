export const sketchText = {
  isSketch: 'This is a p5 sketch.',
  tookOver: 'This is a p5 sketch. Your earlier aquarium is kept under Versions.',
  goBack: 'Bring it back',
  bothWays: 'p5 and the course',
  pageTitle: 'One fish, two ways',
  pageIntro: 'The same fish as a p5 sketch and in the course’s way, and what a sketch can do here.',
  p5Way: 'The fish as a p5 sketch',
  courseWay: 'The fish in the course’s way',
  readme: `My aquarium, as a p5 sketch

Open index.html in a browser. It needs no network and no installation.
To use it in the p5 web editor, upload the .js files and the pictures, and copy their script lines from index.html.

libraries/ p5.js with its licence (LGPL 2.1), and a copy of the pictures that lets them load from a disk.

Sounds, fonts and data files are not kept by Schooling. If the sketch loads any, put them back beside index.html.
`,
};

/** What a sketch runs on without, by the code of the advice. */
export const leftOutText = {
  'p5-without-picture': 'A box stands in for `{name}`: add the picture under Pictures.',
  'p5-without-sound': 'The tank has no sound.',
  'p5-without-page': 'Text and other parts of the page (`{name}`) are left out.',
  'p5-without-choice': 'A control (`{name}`) is left out, and keeps its first value.',
  'p5-without-font': 'The font `{name}` is left out, and a plain one is used.',
  'p5-without-saving': '`{name}` saves nothing here.',
  'p5-without-second-sketch': 'The tank shows only the first `new p5`.',
};

export const openingText = {
  leftOut: 'Left out: {names}.',
  pageControls: 'The sliders and buttons from index.html. They are shown under the tank.',
  noSketch: 'There is no p5 sketch in this: no .js file has a setup or a draw.',
  processing: 'This is a Processing sketch, written in Java. It looks like p5, but only p5’s JavaScript can run here.',
  tooLarge: 'This holds more than 100 MB or 5,000 files, so it was not opened. Zip only the sketch and its pictures.',
  tooManyFiles: 'This sketch has {count} files of code, and My aquarium holds {most}.',
  fileTooLarge: '{name} is too long to open: a file may have 200,000 characters.',
  unreadable: 'That could not be read, or is larger than 100 MB.',
};

export const picturesText = {
  add: 'Add pictures',
  help: 'Each picture gets a line of code. Put it in a fish’s `draw`, after `translate` and `rotate`. A fish that faces right, on a see-through background, looks best.',
  helpInP5: 'A sketch finds a picture by its file name, whatever folder the code names.',
  limits: 'Up to {count} pictures, {megabytes} MB in all. Large ones are made smaller. They go with your hand-in.',
  remove: 'Delete',
  removeLabel: 'Delete {name}',
  confirmRemove: 'Delete {name}? This cannot be undone.',
  notAPicture: '{name} is not a picture that this browser can open. Use PNG or JPEG.',
  noRoom: 'There is no room for {name}. Delete a picture first.',
  renamed: 'The earlier {name} is now called {earlier}.',
};
