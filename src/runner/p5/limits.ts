import { fixed } from './controls.ts';
import { type LeftOut, leaveOut, refusing, standIn } from './left-out.ts';
import { override, type P5, type P5Instance } from './p5-types.ts';
import { WINDOW } from './page.ts';

// What p5 can do on a page and cannot do here. It is left out where that is harmless, and refused where it is not.

const REFUSED = {
  network: ['loadJSON', 'loadStrings', 'loadTable', 'loadXML', 'loadBytes', 'httpGet', 'httpPost', 'httpDo'],
  video: ['createCapture', 'createVideo'],
  webgl: ['loadShader', 'createShader', 'createFilterShader', 'loadModel', 'createFramebuffer', '_assert3d'],
} as const;

const LEFT_OUT: Partial<Record<LeftOut, string[]>> = {
  sound: [
    'loadSound',
    'createAudio',
    'soundFormats',
    'userStartAudio',
    'getAudioContext',
    'outputVolume',
    'masterVolume',
  ],
  page: ['createP', 'createDiv', 'createSpan', 'createA', 'createElement', 'createFileInput'],
  saving: [
    'save',
    'saveCanvas',
    'saveFrames',
    'saveGif',
    'saveJSON',
    'saveStrings',
    'saveTable',
    'createWriter',
    'storeItem',
  ],
};

const SOUND_CLASSES = [
  ...[
    'Oscillator',
    'SinOsc',
    'TriOsc',
    'SawOsc',
    'SqrOsc',
    'Pulse',
    'Noise',
    'MonoSynth',
    'PolySynth',
    'SoundFile',
    'SoundLoop',
  ],
  ...[
    'Envelope',
    'Env',
    'Amplitude',
    'FFT',
    'AudioIn',
    'Reverb',
    'Delay',
    'Filter',
    'LowPass',
    'HighPass',
    'BandPass',
    'Gain',
  ],
];

/** Nothing is lost without these. */
const SILENT = [
  'describe',
  'describeElement',
  'textOutput',
  'gridOutput',
  'fullscreen',
  'noCanvas',
  'removeElements',
  'removeItem',
  'clearStorage',
  'requestPointerLock',
  'exitPointerLock',
];

const NUMBER_OF_BANDS = 1024;
const SILENCE = {
  isPlaying: () => false,
  isLoaded: () => true,
  getLevel: () => 0,
  getEnergy: () => 0,
  currentTime: () => 0,
  duration: () => 0,
  analyze: () => Array<number>(NUMBER_OF_BANDS).fill(0),
  waveform: () => Array<number>(NUMBER_OF_BANDS).fill(0),
};

/** It can be called with `new` or without. */
export function without(kind: LeftOut, name: string): () => object {
  return function leftOut(): object {
    leaveOut(kind, name);
    return standIn(kind === 'sound' ? SILENCE : { ...WINDOW, value: () => '' });
  };
}

export function setLimits(p5: P5, later: (act: () => void) => void): void {
  const { prototype } = p5;
  for (const [what, names] of Object.entries(REFUSED))
    for (const name of names) prototype[name] = refusing(what as keyof typeof REFUSED, name);
  for (const [kind, names] of Object.entries(LEFT_OUT))
    for (const name of names) prototype[name] = without(kind as LeftOut, name);
  for (const name of SOUND_CLASSES) Reflect.set(p5, name, without('sound', `p5.${name}`));
  for (const name of SILENT) prototype[name] = () => undefined;
  for (const name of ['createCanvas', 'createGraphics'])
    override(prototype, name, (_self, original, values) =>
      /^webg/.test(String(values[2])) ? refusing('webgl', 'WEBGL')() : original(...values.slice(0, 2)),
    );
  Object.assign(prototype, {
    getItem: () => null,
    midiToFreq: (note: number) => 440 * 2 ** ((note - 69) / 12),
    selectAll: () => [],
    loadFont(path: string): string {
      leaveOut('font', String(path));
      return 'sans-serif';
    },
    createColorPicker(this: P5Instance, start: unknown = '#000000'): object {
      const colour = this.color(start);
      return fixed('createColorPicker', colour.toString('#rrggbb'), { color: () => colour });
    },
  });
  // A sketch may wait for its sound or its font before it goes on.
  for (const name of ['loadSound', 'loadFont'])
    override(prototype, name, (_self, original, [path, onLoad]) => {
      const loaded = original(path);
      if (typeof onLoad === 'function') later(() => onLoad(loaded));
      return loaded;
    });
}
