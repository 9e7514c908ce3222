export const bigSchoolText = {
  title: 'The big school',
  summary: 'Up to 200,000 fish, each following the same three rules, calculated live on your own computer.',
  description: 'A sea of herring seen from above. They swim in long bands, which open around the hunters.',
  keys: 'The arrow keys move the view, plus and minus zoom, and Enter stirs the middle.',
  measuring: 'Finding out how many fish this computer can move…',
  failed: 'The big school could not run. Check the network, and reload the page.',
  lacks: {
    simd: 'This browser has no WebAssembly SIMD, so these fish run on the course’s library. The rules are the same, but there is room for far fewer.',
    webgl:
      'This browser has no WebGL2, so these fish run on the course’s library and are drawn one by one. The rules are the same, but there is room for far fewer.',
  },
  readings: { fish: 'fish', step: 'to step', draw: 'to draw', rate: 'steps a second' },
  milliseconds: '{time} ms',
  view: 'Time and view',
  zoomIn: 'Zoom in',
  zoomOut: 'Zoom out',
  follow: 'Follow a hunter',
  rules: { separation: 'Separation', alignment: 'Alignment', cohesion: 'Cohesion', sight: 'Sight' },
  choices: 'The sea',
  count: 'Fish',
  hunters: 'Hunters',
  hunterChoices: { none: 'None', few: 'A few', many: 'Many' },
  pointer: 'The pointer',
  scares: 'Scares',
  lures: 'Lures',
};

/** The page under the water, in Markdown. */
export const bigSchoolProse = {
  looking: `## What you are looking at

This is no film. Every dot is a fish that looks at its neighbours and adds up separation, alignment and cohesion, just
as yours do. None of them can see more than a few lengths ahead. Nobody has planned these shapes.`,
  key: {
    heading: 'A fish’s colour shows which way it swims, so fish of one colour agree.',
    alarm: 'Gold ones are swimming at top speed. Watch the alarm spread to fish that never saw the danger.',
    hunter: 'The hunters are red. In this sea they never catch anything.',
  },
  trying: `## Things to try

- **Get close.** Double-click, pinch, or press **+**, until you can see the tails beat. Then drag to look around. With
  the water in focus, the arrow keys move the view and Enter stirs the middle.
- **Turn alignment down to 0**, and slowly up again. How little does it take before the colours gather?
- **Double the sight**, and watch the time to step. Each fish now has about four times the water to search.
- **Ask for more fish.** The page starts with as many as your computer can move smoothly. To hold 60 steps a second,
  stepping and drawing must each take less than 16.7 ms.

## How can it be so fast?

With a grid, a fish does not have to look at all the others. The fish are plain numbers in long lists, and the processor
works on four of them at once. Then the graphics card draws all the herring in one go.`,
  lesson: 'Module 10 takes it apart, and lets you build the grid',
};
