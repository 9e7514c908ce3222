// What a lesson's own figures may import from 'schooling/figures'.

export { formatPair, inProse } from '../../i18n/numbers.ts';
export { formatNumber as formatAsCode } from '../../runner/numbers.ts';
export type { Point } from '../../runner/protocol.ts';
export { formatNumber, formatPoint } from '../numbers.ts';
export { Sentence } from '../sentence.tsx';
export { Slider } from '../sliders.tsx';
export { Board } from './board.tsx';
export { Choices, CodeLines, Panel, Readout, UmlBox } from './controls.tsx';
export { type ArrowSpec, vectorOf } from './geometry.ts';
export { Handle } from './handle.tsx';
export { Arrows, FishMark, Grid, Label, Thread, Trail, Zone } from './marks.tsx';
export { Paper } from './paper.tsx';
