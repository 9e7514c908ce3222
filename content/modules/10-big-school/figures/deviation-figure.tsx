import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { Vector } from 'schooling';
import {
  Arrows,
  Board,
  FishMark,
  Handle,
  inProse,
  Label,
  Thread,
} from 'schooling/figures';
import { deviation, mean } from '../sketches/measures.ts';

const BOX = { width: 480, height: 270 };
const START = 62;
const UNIT = 64;
const FASTEST = 6;

interface Props {
  text: Record<
    'description' | 'speedOf' | 'mean' | 'deviation' | 'help',
    string
  >;
}

const placeOf = (speed: number, lane: number): Vector =>
  new Vector(START + speed * UNIT, 58 + lane * 44);

/** Five speeds to drag, with their mean and deviation. */
export function DeviationFigure({ text }: Props): JSX.Element {
  const speeds = useSignal([2.5, 4, 3, 1.5, 4]);
  const middle = mean(speeds.value);
  const spread = deviation(speeds.value);
  const line = START + middle * UNIT;
  const footer = (
    <>
      <output>{`${text.mean} ${inProse(middle.toFixed(2))}, ${text.deviation} ${inProse(spread.toFixed(2))}`}</output>
      <span>{text.help}</span>
    </>
  );
  const drag = (lane: number, to: Vector): void => {
    const speed = Math.round(((to.x - START) / UNIT) * 10) / 10;
    speeds.value = speeds.value.with(
      lane,
      Math.max(0, Math.min(FASTEST, speed)),
    );
  };
  return (
    <Board box={BOX} description={text.description} footer={footer}>
      <rect
        class="zone ink-own-1"
        x={line - spread * UNIT}
        y={30}
        width={2 * spread * UNIT}
        height={228}
      />
      <Thread
        from={{ x: line, y: 30 }}
        to={{ x: line, y: 258 }}
        ink="own-1"
      />
      <Label
        at={{ x: line, y: 16 }}
        ink="own-1"
      >{`${text.mean} ± ${text.deviation}`}</Label>
      <Arrows
        box={BOX}
        arrows={speeds.value.map((speed, lane) => ({
          from: placeOf(0, lane),
          to: placeOf(speed, lane),
          ink: 'plain',
        }))}
      />
      {speeds.value.map((speed, lane) => (
        <>
          <FishMark
            position={placeOf(-0.4, lane)}
            velocity={new Vector(1, 0)}
          />
          <Label at={placeOf(speed, lane).plus(new Vector(0, -18))}>
            {inProse(speed)}
          </Label>
          <Handle
            at={placeOf(speed, lane)}
            label={`${text.speedOf} ${lane + 1}`}
            keyStep={UNIT / 2}
            onMove={(to) => drag(lane, to)}
          />
        </>
      ))}
    </Board>
  );
}
