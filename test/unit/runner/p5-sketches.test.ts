import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { strToU8, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { TooMuch, Unreadable } from '../../../src/browser/zip-refusal.ts';
import { listExercises } from '../../../src/course/contents.ts';
import { loadExercise } from '../../../src/course/exercise.ts';
import { readP5Project } from '../../../src/desk/project/p5-project.ts';
import { diagramFromCode } from '../../../src/diagrams/from-code.ts';
import { compile, compileOrThrow } from '../../../src/runner/compile/compile.ts';
import { controlsIn } from '../../../src/runner/p5/html-controls.ts';
import { sketchPastedIn } from '../../../src/runner/p5/recognise.ts';
import { scriptOrder } from '../../../src/runner/p5/script-order.ts';
import { readHandIn, writeHandIn } from '../../../src/work/hand-in.ts';
import { keepPhotos, PHOTO_LIMITS } from '../../../src/work/photos.ts';
import { savedAlbum, savedProject } from '../../../src/work/project.ts';
import { SavedWork } from '../../../src/work/saved-work.ts';
import { fragmentFor, losesPictures, readSharedWork } from '../../../src/work/shared-work.ts';

const SKETCH = 'function setup() { createCanvas(9, 9); }\nfunction draw() { background(0); }';
const COURSE = "import { show } from 'schooling';\nimport { Fish } from './fish';\nshow(new Fish());";
const FISH = "import { Vector } from 'schooling';\nexport class Fish {}";
const read = (path) => readFileSync(`test/data/${path}`, 'utf8');

describe('a pasted sketch', () => {
  it.each([
    SKETCH,
    'function draw() { ellipse(1, 2, 3); }',
    'function setup() { createCanvas(9, 9);\nfunction draw( {',
    'window.setup = () => createCanvas(9, 9);',
    'new p5((s) => { s.draw = () => {}; });',
    'async function setup() { createCanvas(9, 9); }',
  ])('is recognised, and takes the plain scripts along: %s', (source) => {
    const files = { 'main.ts': source, 'fish.ts': FISH, 'boid.ts': 'class Boid {}' };
    expect(sketchPastedIn(files)).toEqual({ 'sketch.js': source, 'boid.js': 'class Boid {}' });
  });

  it('is found in an imported file, and in one that never runs only if that is open', () => {
    expect(sketchPastedIn({ 'main.ts': COURSE, 'fish.ts': SKETCH })).toEqual({ 'sketch.js': SKETCH });
    const files = { 'main.ts': COURSE, 'fish.ts': FISH, 'old.ts': SKETCH };
    expect(sketchPastedIn(files)).toBeUndefined();
    expect(sketchPastedIn(files, 'old.ts')).toEqual({ 'sketch.js': SKETCH });
  });

  it('is never seen in a course program', () => {
    const programs = [
      { 'main.ts': 'function setup() {}\nfunction draw() {}\nsetup();\ndraw();' },
      { 'main.ts': COURSE, 'fish.ts': 'export function setup() {}\nexport function draw() {}' },
      { 'main.ts': `// ${SKETCH.replace('\n', ' ')}` },
      ...listExercises().map(({ id }) => loadExercise(id).solution.files),
    ];
    expect(programs.filter((files) => Object.keys(files).some((open) => sketchPastedIn(files, open)))).toEqual([]);
  });

  it('may be loose JavaScript, which the course’s files may not', () => {
    const source = 'function a() {}\nfunction a(b, b) { var static = 010; with (Math) PI; }';
    expect(compile({ 'a.js': source }).fault).toBeUndefined();
    expect(compile({ 'a.ts': source }).fault.code).toBe('syntax');
    expect(compile({ 'a.js': 'let a: number = 1;' }).fault).toBeUndefined();
    expect(compile({ 'a.js': '\nlet = = 1;' }).fault.place).toEqual({ file: 'a.js', line: 2 });
  });

  it('has its files loaded after what they need at once, whatever they are called', () => {
    const parts = [
      'class A {}',
      'class B extends A { make() { return new C(); } }',
      'class C {}',
      'let b = new B().make();',
    ];
    const names = fc.shuffledSubarray(['a.js', 'b.js', 'c.js', 'sketch.js'], { minLength: 4 });
    const isInOrder = (files) => {
      const order = scriptOrder(compileOrThrow(Object.fromEntries(files.map((name, at) => [name, parts[at]]))));
      expect(order.indexOf(files[0])).toBeLessThan(order.indexOf(files[1]));
      expect(order.at(-1)).toBe(files[3]);
    };
    fc.assert(fc.property(names, isInOrder), { seed: 16, numRuns: 60 });
  });

  it('has its constructor functions in the diagram', () => {
    const [boid] = diagramFromCode([read('sketches/trails/boid.js')]).classes;
    expect(boid.attributes.map(({ name, type }) => `${name}: ${type}`)).toContain('pos: p5.Vector');
    expect(boid.methods.map(({ name }) => name)).toEqual(['show', 'cohesion', 'move']);
  });
});

describe('a p5 project', () => {
  const bytesOf = (files) =>
    zipSync(
      Object.fromEntries(
        Object.entries(files).map(([name, text]) => [name, typeof text === 'string' ? strToU8(text) : text]),
      ),
    );
  const open = (files) => readP5Project([{ name: 'project.zip', bytes: bytesOf(files) }]);
  const PAGE = `<script src="https://example.org/p5.min.js"></script><script src='https://example.org/matter.js'></script>
    <!-- <script src="old.js"></script> --><input id=speed type="range" value="3"><script src="./src/My Sketch.js?v=2"></script>`;
  const PROJECT = {
    'fish/index.html': PAGE,
    'fish/src/My Sketch.js': `${SKETCH}\r\nloadSound('plop.mp3');`,
    'fish/old.js': SKETCH,
    'fish/plop.mp3': '',
    'fish/assets/torsk.PNG': 'x',
    '__MACOSX/fish/._old.js': '',
  };

  it('is what its page loads, with the page’s controls and the pictures, and names what is left out', () => {
    const { files, pictures, leftOut } = open(PROJECT);
    expect(Object.keys(files)).toEqual(['My-Sketch.js', 'page-controls.js']);
    expect(files['My-Sketch.js']).not.toContain('\r');
    expect(controlsIn(files['page-controls.js'])[0].attributes).toEqual({ id: 'speed', type: 'range', value: '3' });
    expect([pictures.map(({ name }) => name), leftOut]).toEqual([['assets/torsk.PNG'], ['matter.js', 'plop.mp3']]);
  });

  it('is read in Notepad’s encodings', () => {
    for (const bytes of [Buffer.from(`${SKETCH}// blå`, 'latin1'), Buffer.from(`\ufeff${SKETCH}// blå`, 'utf16le')])
      expect(readP5Project([{ name: 'sketch.js', bytes }]).files).toEqual({ 'sketch.js': `${SKETCH}// blå` });
  });

  it.each([
    [{ 'Fish.pde': 'void setup() {}' }, 'Processing'],
    [{ 'notes.js': 'let a;' }, 'no p5 sketch'],
    [{ 'sketch.js': SKETCH.padEnd(200_001) }, 'sketch.js is too long'],
    [
      { 'sketch.js': SKETCH, ...Object.fromEntries(Array.from({ length: 30 }, (_, at) => [`${at}.js`, ''])) },
      '31 files',
    ],
  ])('is refused with its reason: %#', (files, reason) => {
    expect(() => open(files)).toThrow(reason);
  });

  it('is opened or refused, however it is damaged', () => {
    const zip = bytesOf(PROJECT);
    const damagedZip = fc.tuple(fc.nat(zip.length - 1), fc.nat(255)).map(([at, byte]) => zip.with(at, byte));
    const damagedPage = fc
      .tuple(fc.nat(PAGE.length), fc.string({ unit: fc.constantFrom(...'<>"\'/\\%=:[ '), maxLength: 4 }))
      .map(([at, junk]) => bytesOf({ ...PROJECT, 'fish/index.html': PAGE.slice(0, at) + junk + PAGE.slice(at) }));
    const isHandled = (bytes) => {
      try {
        return Object.keys(readP5Project([{ name: 'a.zip', bytes }]).files).length > 0;
      } catch (error) {
        return error instanceof Unreadable || error instanceof TooMuch;
      }
    };
    fc.assert(fc.property(fc.oneof(damagedZip, damagedPage), isHandled), { seed: 16, numRuns: 600 });
  });
});

describe('pictures', () => {
  const photo = (letters, width = 2) => ({ data: `data:image/png;base64,${letters}`, width, height: 1 });

  it('open from the frozen hand-in and the frozen link, with their sketch', () => {
    const work = SavedWork.of(readHandIn(readFileSync('test/data/p5-sketch-v1.schooling.json')).work);
    const shared = readSharedWork(read('work-link-v2.txt'));
    expect(shared.files['sketch.js']).toContain("loadImage('assets/ål.png')");
    expect(shared.album['assets/ål.png']).toMatchObject({ width: 1, height: 1 });
    expect([savedProject(work), savedAlbum(work)]).toEqual([shared.files, shared.album]);
    expect(savedAlbum(SavedWork.of(readHandIn(strToU8(writeHandIn(work))).work))).toEqual(shared.album);
  });

  it('are never overwritten, and stop at the limits', () => {
    const work = SavedWork.of([]);
    expect(keepPhotos(work, { 'a.png': photo('AA') })).toEqual([]);
    expect(keepPhotos(work, { 'a.png': photo('BB') })).toEqual(['The earlier a.png is now called a-2.png.']);
    expect(savedAlbum(work)).toEqual({ 'a.png': photo('BB'), 'a-2.png': photo('AA') });
    const huge = photo('A'.repeat(PHOTO_LIMITS.megabytes * 1.4 * 2 ** 20));
    expect(keepPhotos(work, { 'b.png': huge })[0]).toContain('no room for b.png');
    const many = Array.from({ length: PHOTO_LIMITS.count }, (_, at) => [`${at}.png`, photo('AA')]);
    expect(keepPhotos(work, Object.fromEntries(many))).toHaveLength(2);
  });

  it('make a link of version 2 if they fit, and are left out if they do not', () => {
    const files = { 'main.ts': '' };
    const [small, large] = ['AA', 'A'.repeat(50_000)].map((letters) => ({ files, album: { 'a.png': photo(letters) } }));
    expect([fragmentFor(small).slice(0, 7), losesPictures(small)]).toEqual(['#work=2', false]);
    expect([fragmentFor(large), losesPictures(large)]).toEqual([fragmentFor({ files }), true]);
    expect(fragmentFor({ files })).toMatch(/^#work=1/);
  });
});
