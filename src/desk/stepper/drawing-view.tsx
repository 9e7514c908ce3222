import type { JSX } from 'preact';
import { useEffect, useMemo, useRef } from 'preact/hooks';
import { stepperText } from '#text/stepper.ts';
import { type Axes, readDrawing } from '../../checks/drawing.ts';
import { fill } from '../../i18n/template.ts';
import { degrees } from '../../library/angles.ts';
import { Vector } from '../../library/vector.ts';
import { formatNumber, formatPoint } from '../../runner/numbers.ts';
import { readCanvas } from '../../runner/p5/read-canvas.ts';
import { callHeader } from '../../runner/pen-calls.ts';
import { isP5File } from '../../runner/program.ts';
import type { Frame, Point } from '../../runner/protocol.ts';
import type { Step, Walk } from '../../runner/walk/walk.ts';
import { fitPoints, vectorOf } from '../../stage/kit/geometry.ts';
import { Arrows, Label, Thread } from '../../stage/kit/marks.tsx';
import { usePainter } from '../../stage/use-painter.ts';
import { usePictureBox } from '../../stage/use-picture-box.ts';
import { isOutside, type Size, toScreen, type Viewport } from '../../stage/viewport.ts';
import { selfAt } from './contents.ts';

const AXIS_LENGTH = 90;
const MOST_ZOOM = 3;

const OF_A_SKETCH: Frame['p5'] = { density: 1, stepsPerSecond: 0, hearsWheel: false, buttons: [], bitmaps: [] };

function frameOf(walk: Walk, drawn: Step['drawn'], size: Size): Frame {
  const pen = walk.pen.slice(drawn?.from ?? 0, drawn?.to ?? 0);
  const p5 = isP5File(walk.steps[0]?.span.file ?? '') ? OF_A_SKETCH : undefined;
  const words: string[] = [];
  const numbers = pen.flatMap(({ method, values }) => {
    const mask = values.reduce<number>((sum, value, at) => sum | (typeof value === 'string' ? 1 << at : 0), 0);
    return [
      callHeader(method, values.length, mask),
      ...values.map((value) => (typeof value === 'string' ? words.push(value) - 1 : value)),
    ];
  });
  return { ...size, step: 0, wraps: false, drawing: Float32Array.from(numbers), trace: new Float32Array(), words, p5 };
}

function drawingOf(walk: Walk, drawn: Step['drawn'], size: Size): ReturnType<typeof readCanvas> {
  const frame = frameOf(walk, drawn, size);
  return (frame.p5 ? readCanvas : readDrawing)(frame.drawing, frame.words);
}

function zoomed({ width, height, scale, offset }: Viewport, zoom: number): Viewport {
  return { width: width * zoom, height: height * zoom, scale: scale * zoom, offset: vectorOf(offset).times(zoom) };
}

/** The whole tank while the axes are moved to their place, and then a close look at what is drawn there. */
function viewportFor(walk: Walk, step: Step, box: Size, size: Size): Viewport {
  const chapter = walk.steps.filter(
    ({ chapter, drawn }) => chapter === step.chapter && drawn?.from === step.drawn?.from,
  );
  const before = drawingOf(walk, chapter[0]?.drawn, size).shapes.length;
  const points = drawingOf(walk, chapter.at(-1)?.drawn, size)
    .shapes.slice(before)
    .flatMap((shape) => shape.points);
  const { shapes, axes } = drawingOf(walk, step.drawn, size);
  const isInCorner = axes.origin.length() === 0 && shapes.length === before;
  const isWhole = points.length === 0 || isInCorner || /^pen-(?:translate|pop)$/.test(step.kind);
  const position = selfAt(walk, step)?.body?.position;
  const shown = isWhole
    ? [Vector.zero, new Vector(size.width, size.height), axes.origin]
    : [...points.slice(0, 5000), ...(position ? [position] : [])];
  return { ...box, ...fitPoints(shown, box, isWhole ? 28 : 60, MOST_ZOOM) };
}

/** A drawing as far as it has come, with the axes where `translate` and `rotate` have left them. */
export function DrawingView({ walk, step, size }: { walk: Walk; step: Step; size: Size }): JSX.Element {
  const [water, host] = [useRef<HTMLDivElement>(null), useRef<HTMLDivElement>(null)];
  const box = usePictureBox(water);
  const painter = usePainter(host, true).value;
  const { axes } = useMemo(() => drawingOf(walk, step.drawn, size), [step]);
  const viewport = useMemo(() => box && viewportFor(walk, step, box, size), [step, box]);
  useEffect(() => {
    // What is outside the tank is just what the student may need to see.
    const frame = frameOf(walk, step.drawn, size);
    if (viewport && box) painter?.paint(frame, zoomed(viewport, box.zoom), { hasWalls: false });
  }, [painter, viewport]);
  const caption = axes.origin.length() === 0 && axes.right.heading() === 0 ? stepperText.usualAxes : stepperText.axes;
  const values = {
    origin: formatPoint(axes.origin),
    angle: Math.round(degrees(axes.right.heading())),
    radians: formatNumber(axes.right.heading()),
  };
  const note = `${fill(caption, values)} ${isOutside(axes.origin, size) ? stepperText.outside : ''}`;
  return (
    <div class="stepper-picture water" ref={water}>
      <div class="tank-canvas" ref={host} />
      {viewport && step.drawn && (
        <AxesMark axes={axes} viewport={viewport} size={size} position={selfAt(walk, step)?.body?.position} />
      )}
      <p class={step.drawn ? 'picture-note' : 'tank-notice'}>{step.drawn ? note : stepperText.noDrawing}</p>
    </div>
  );
}

function AxesMark({
  axes,
  viewport,
  size,
  position,
}: {
  axes: Axes;
  viewport: Viewport;
  size: Size;
  position: Point | undefined;
}): JSX.Element {
  const from = vectorOf(toScreen(viewport, axes.origin));
  const arrows = [
    { label: 'x', way: axes.right, ink: 'separation' },
    { label: 'y', way: axes.down, ink: 'own-1' },
  ].map(({ way, ...look }) => ({ ...look, from, to: from.plus(way.withLength(AXIS_LENGTH)), isThin: true }));
  const { offset, scale } = viewport;
  const place = position && vectorOf(toScreen(viewport, position));
  return (
    <svg viewBox={`0 0 ${viewport.width} ${viewport.height}`} role="img" aria-label={stepperText.drawingLabel}>
      <rect class="tank-walls" {...offset} width={size.width * scale} height={size.height * scale} />
      {place && place.distanceTo(from) > 2 && (
        <>
          <circle class="overlay-ring" cx={place.x} cy={place.y} r={5} />
          <Label at={place.plus(new Vector(0, 15))}>this.position</Label>
        </>
      )}
      {scale < 1 && <Thread from={offset} to={from} />}
      {!isOutside(from, viewport) && <Arrows arrows={arrows} box={viewport} />}
      {scale < 1 && <Label at={from.minus(axes.right.plus(axes.down).withLength(20))}>(0, 0)</Label>}
    </svg>
  );
}
