import type { JSX } from 'preact';
import { useMemo, useRef } from 'preact/hooks';
import { stepperText } from '#text/stepper.ts';
import { Vector } from '../../library/vector.ts';
import type { Point } from '../../runner/protocol.ts';
import type { Step, Walk } from '../../runner/walk/walk.ts';
import { roundScale } from '../../stage/kit/geometry.ts';
import { Arrows, FishMark, Grid, Label } from '../../stage/kit/marks.tsx';
import { usePictureBox } from '../../stage/use-picture-box.ts';
import type { Size } from '../../stage/viewport.ts';
import { callOf } from './moves.ts';
import { type Scene, Staging } from './scene.ts';

const FISH_SIZE = 30;
const NOTE_HEIGHT = 22;

/** The fish of a step, by their names in the code, and each of its vectors as an arrow. */
export function ArrowsView({
  walk,
  step,
  expected,
  tank,
}: {
  walk: Walk;
  step: Step;
  expected: Point | undefined;
  /** Its walls are drawn, where they are near. */
  tank: Size | undefined;
}): JSX.Element {
  const water = useRef<HTMLDivElement>(null);
  const box = usePictureBox(water);
  const staging = useMemo(
    () => box && new Staging(walk, callOf(step), box, expected),
    [walk, callOf(step), box, expected],
  );
  const scene = staging?.sceneAt(step, expected);
  const isEmpty = scene?.fish.length === 0 && scene.arrows.length === 0;
  return (
    <div class="stepper-picture water" ref={water}>
      {scene && !isEmpty && <Marks scene={scene} tank={tank} />}
      {isEmpty && <p class="tank-notice">{stepperText.noArrows}</p>}
      {scene?.hasPlaces && <p class="picture-note">{stepperText.fromCorner}</p>}
    </div>
  );
}

function Marks({ scene: { viewport, fish, arrows }, tank }: { scene: Scene; tank: Size | undefined }): JSX.Element {
  // A fish's name stands on the side that its arrows leave free.
  const labels: { label: string; at: Vector }[] = [];
  for (const { position, label } of fish.filter((one) => one.label)) {
    const pull = arrows
      .filter(({ from }) => position.distanceTo(new Vector(from.x, from.y)) < 1)
      .reduce((sum, { from, to }) => sum + to.y - from.y, 0);
    const places = [23, -23, 38, -38].map((down) => position.plus(new Vector(0, pull > 0 ? -down : down)));
    const isFree = (at: Vector): boolean =>
      labels.every((other) => Math.abs(other.at.y - at.y) > 14 || Math.abs(other.at.x - at.x) > 44);
    labels.push({ label, at: places.find(isFree) ?? position });
  }
  const taken = [
    ...fish.filter(({ label }) => label).map(({ position }) => ({ ...position, half: FISH_SIZE / 2 })),
    ...labels.map(({ at, label }) => ({ ...at, half: label.length * 3.5 })),
  ];
  return (
    <svg viewBox={`0 0 ${viewport.width} ${viewport.height}`} role="img" aria-label={stepperText.arrowsLabel}>
      {fish.length === 0 && (
        <Grid box={viewport} every={roundScale(60 / viewport.scale) * viewport.scale} origin={viewport.offset} />
      )}
      {tank && fish.length > 0 && (
        <rect
          class="tank-walls"
          {...viewport.offset}
          width={tank.width * viewport.scale}
          height={tank.height * viewport.scale}
        />
      )}
      {fish.map(({ position, velocity, kind }) => (
        <FishMark position={position} velocity={velocity} kind={kind} size={FISH_SIZE} />
      ))}
      <Arrows arrows={arrows} box={{ width: viewport.width, height: viewport.height - NOTE_HEIGHT }} taken={taken} />
      {labels.map(({ at, label }) => (
        <Label at={at} ink="plain">
          {label}
        </Label>
      ))}
    </svg>
  );
}
