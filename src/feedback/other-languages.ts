/** A name from somewhere else: where it is from, what does its job here, and a spelling that can take its place. */
export type ForeignName = [language: string, right: string, spelling?: string];

const from = (language: string, names: Record<string, string | [string, string]>): [string, ForeignName][] =>
  Object.entries(names).map(([name, right]) => [
    name,
    typeof right === 'string' ? [language, right] : [language, ...right],
  ]);
const same = (spelling: string): [string, string] => [spelling, spelling];

/** p5's functions that are not about drawing. */
export const OUTSIDE_THE_PEN = new Map(
  from('p5', {
    createVector: 'new Vector(x, y)',
    random: "random(min, max) from 'schooling'",
    radians: "radians(angle) from 'schooling'",
    degrees: "degrees(angle) from 'schooling'",
    mouseX: "pointer() from 'schooling'",
    mouseY: "pointer() from 'schooling'",
    mouseIsPressed: "pointer() from 'schooling'",
    createSlider: "slider(label, min, max, start) from 'schooling'",
    color: "p.fill('orange')",
    dist: 'a.distanceTo(b)',
    frameCount: 'aquarium.steps',
    millis: 'aquarium.steps',
    curveVertex: 'p.splineVertex(x, y)',
    constrain: 'Math.min(high, Math.max(low, value))',
    sq: 'value * value',
    lerp: 'a + (b - a) * share',
  }),
);

/** Names that stand alone. */
export const FOREIGN_NAMES = new Map([
  ...OUTSIDE_THE_PEN,
  ...from('p5', {
    width: same('p.width'),
    height: same('p.height'),
    windowWidth: same('p.width'),
    windowHeight: same('p.height'),
    TWO_PI: ['2 * Math.PI', '(2 * Math.PI)'],
    HALF_PI: ['Math.PI / 2', '(Math.PI / 2)'],
    CLOSE: same('p.CLOSE'),
    CENTER: same('p.CENTER'),
    p5: 'new Vector(x, y)',
  }),
  ...from('Processing', {
    PVector: same('Vector'),
    println: same('console.log'),
    pushMatrix: same('p.push'),
    popMatrix: same('p.pop'),
  }),
  ...from('Java', {
    System: 'console.log(…)',
    ArrayList: '[]',
    Double: 'Infinity',
    Float: 'Infinity',
    Integer: 'Infinity',
  }),
  ...from('Python', {
    self: same('this'),
    True: same('true'),
    False: same('false'),
    None: same('undefined'),
    math: same('Math'),
    len: 'list.length',
    range: 'for (let i = 0; i < count; i++)',
    pass: '{}',
    float: 'Number(…)',
    int: 'Math.floor(…)',
    str: 'String(…)',
    isinstance: 'fish instanceof Kind',
  }),
]);

/** Names after the dot of a list. */
export const FOREIGN_LIST_NAMES = new Map([
  ...from('Java', {
    size: same('length'),
    add: same('push'),
    get: 'list[i]',
    isEmpty: 'list.length === 0',
    contains: same('includes'),
    remove: 'list.splice(i, 1)',
  }),
  ...from('Python', { append: same('push'), count: same('length'), len: same('length'), extend: 'list.push(...more)' }),
  ...from('C#', { Count: same('length'), Add: same('push') }),
]);

/** Names after `Vector.` */
export const FOREIGN_STATIC_NAMES = new Map(from('p5', { random2D: 'Vector.fromAngle(random(0, 2 * Math.PI))' }));

/** p5's vector methods, by our names. */
export const P5_VECTOR_NAMES = new Map([
  ['add', 'plus'],
  ['sub', 'minus'],
  ['subtract', 'minus'],
  ['mult', 'times'],
  ['multiply', 'times'],
  ['div', 'dividedBy'],
  ['divide', 'dividedBy'],
  ['mag', 'length'],
  ['magnitude', 'length'],
  ['dist', 'distanceTo'],
  ['normalize', 'normalized'],
  ['setMag', 'withLength'],
  ['limit', 'limited'],
  ['rotate', 'rotated'],
  ['angleBetween', 'angleTo'],
]);

/** What other boids programs call a fish's attributes. */
export const OTHER_FIELD_NAMES = new Map([
  ['location', 'position'],
  ['pos', 'position'],
  ['vel', 'velocity'],
]);

/** Names that only a p5 or Processing sketch has a use for. */
export const SKETCH_NAMES = ['setup', 'draw', 'preload', 'createCanvas', 'frameRate', 'noLoop'];
