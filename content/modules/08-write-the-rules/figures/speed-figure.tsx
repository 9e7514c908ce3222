import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { Fish, Vector } from 'schooling';
import {
  Arrows,
  Board,
  FishMark,
  formatNumber,
  Handle,
  Label,
  Zone,
} from 'schooling/figures';

const BOX = { width: 640, height: 300 };
const CENTRE = new Vector(320, 150);
const SCALE = 34;

interface Props {
  text: Record<
    'description' | 'wanted' | 'result' | 'speed' | 'help',
    string
  >;
}

/** A wanted velocity to drag, and what the speed limits make of it. */
export function SpeedFigure({ text }: Props): JSX.Element {
  const wanted = useSignal(new Vector(6, -2.5));
  const fish = new Fish(Vector.zero);
  const { minSpeed, maxSpeed } = fish.flock;
  const result = fish.limitSpeed(wanted.value);
  const tip = (velocity: Vector): Vector =>
    CENTRE.plus(velocity.times(SCALE));
  const speeds = [wanted.value, result].map((velocity) =>
    formatNumber(Math.round(velocity.length() * 10) / 10),
  );
  const footer = (
    <>
      <output>{`${text.speed}: ${speeds.join(' → ')}`}</output>
      <span>{text.help}</span>
    </>
  );
  return (
    <Board box={BOX} description={text.description} footer={footer}>
      {Object.entries({ minSpeed, maxSpeed }).map(([name, speed]) => (
        <>
          <Zone centre={CENTRE} radius={speed * SCALE} />
          <Label
            at={tip(new Vector(0, speed + 0.35))}
          >{`${name} = ${speed}`}</Label>
        </>
      ))}
      <FishMark position={CENTRE} velocity={result} kind="me" />
      <Arrows
        box={BOX}
        arrows={[
          {
            from: CENTRE,
            to: tip(wanted.value),
            ink: 'plain',
            label: text.wanted,
            isDashed: true,
            isThin: true,
          },
          {
            from: CENTRE,
            to: tip(result),
            ink: 'own-1',
            label: text.result,
            isLabelledBeside: true,
          },
        ]}
      />
      <Handle
        at={tip(wanted.value)}
        label={text.wanted}
        onMove={(to) => {
          wanted.value = to.minus(CENTRE).dividedBy(SCALE);
        }}
      />
    </Board>
  );
}
