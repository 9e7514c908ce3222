/** For p5 sketches: one sentence on what is wrong, and one on what to try. */
export const sketchProblemText = {
  'p5-in-a-lesson': [
    'My aquarium is a p5 sketch just now, and this step needs the course’s way of writing.',
    'Open Versions, and bring back your earlier aquarium. The sketch is kept there, and runs on the page My aquarium.',
  ],
  'p5-mixed': [
    'This file is written the course’s way, but these files are a p5 sketch. The two do not mix.',
    'Use p5’s own `createVector` and `ellipse` here, or open Versions and bring back your earlier aquarium.',
  ],
  'p5-no-setup': [
    'A p5 sketch starts at its `setup` and `draw`, and none of these files has them.',
    'Check how they are spelt, or add the file that has them.',
  ],
  'p5-no-webgl': [
    'This sketch draws with WebGL, and the tank can only draw in 2D.',
    'Press Download to run it in p5 itself.',
  ],
  'p5-no-video': [
    '`{name}` needs a camera or a video, and the tank has neither.',
    'Press Download to run it in p5 itself.',
  ],
  'p5-no-network': [
    '`{name}` fetches something, and the tank cannot reach files or the network.',
    'Write the data in the code, in a list or an object.',
  ],
  'p5-no-page': [
    'The sketch reads from `{name}` on its own web page, and the tank has no page.',
    'Press Open and pick the whole project with its `index.html`, which brings its sliders along. Or use `createSlider`.',
  ],
  'p5-no-picture-given': [
    '`image` needs a picture, but got `{got}`.',
    'Load it in `preload`, with `loadImage`, and keep it in a variable.',
  ],
  'p5-unknown-name': [
    '`{name}` is not in p5, and none of this sketch’s files makes it.',
    'If it is in another file or a library, add a file with + and paste that in too. If it is your own, declare it with `let`.',
  ],
  'no-such-picture': [
    'There is no picture called `{name}`, so a box is drawn.',
    'Add it under Pictures, on the page My aquarium.',
  ],
  'no-such-key': [
    '`isKeyDown` does not know the key `{got}`.',
    'Give it one letter in quotes, or one of these: {known}.',
  ],
  'bad-trails': ['`trails` needs a number from 0 to 1, but got `{got}`.', 'Try `trails(0.9)`.'],
} satisfies Record<string, [what: string, tryThis: string]>;
