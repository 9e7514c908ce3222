import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { Vector } from 'schooling';
import {
  FishMark,
  formatPair,
  formatPoint,
  Label,
  Paper,
  Readout,
} from 'schooling/figures';

type Text<Key extends string> = {
  text: Record<Key | 'description' | 'help', string>;
};

const ZERO = Vector.zero;

/** A fish's position as an arrow from the corner, with its two components. */
export function PositionFigure({
  text,
}: Text<'position'>): JSX.Element {
  const position = useSignal(new Vector(9, 4));
  const { x, y } = position.value;
  const corner = new Vector(x, 0);
  const part = { isThin: true, isDashed: true, isLabelledBeside: true };
  return (
    <Paper
      description={text.description}
      origin={new Vector(1, 1)}
      under={(place) => (
        <>
          <Label at={place(new Vector(-0.2, -0.5))}>
            {formatPair(0, 0)}
          </Label>
          <FishMark
            position={place(position.value)}
            velocity={new Vector(1, 0)}
            kind="me"
            size={54}
          />
        </>
      )}
      arrows={[
        {
          from: ZERO,
          to: corner,
          ink: 'own-3',
          label: `x = ${x}`,
          ...part,
        },
        {
          from: corner,
          to: position.value,
          ink: 'own-2',
          label: `y = ${y}`,
          ...part,
        },
        {
          from: ZERO,
          to: position.value,
          ink: 'plain',
          label: text.position,
          isLabelledBeside: true,
        },
      ]}
      handles={[{ value: position, label: text.position }]}
      footer={
        <>
          <Readout>{`${text.position} = ${formatPoint(position.value)}`}</Readout>
          <span>{text.help}</span>
        </>
      }
    />
  );
}

/** Where a velocity takes a fish in its next steps. */
export function VelocityFigure({
  text,
}: Text<'velocity'>): JSX.Element {
  const velocity = useSignal(new Vector(3, -1));
  const start = new Vector(2, 6);
  const places = [0, 1, 2, 3].map((step) =>
    start.plus(velocity.value.times(step)),
  );
  return (
    <Paper
      description={text.description}
      origin={ZERO}
      under={(place) =>
        places.map((position, step) => (
          <>
            <FishMark
              position={place(position)}
              velocity={velocity.value}
              kind={step === 0 ? 'me' : 'ignored'}
              size={44}
            />
            <Label at={place(position.plus(new Vector(0, 0.9)))}>
              {formatPoint(position)}
            </Label>
          </>
        ))
      }
      arrows={places.slice(0, -1).map((from, step) => ({
        from,
        to: from.plus(velocity.value),
        ink: 'own-1',
        isThin: step > 0,
        label: step === 0 ? text.velocity : undefined,
        isLabelledBeside: true,
      }))}
      handles={[
        {
          value: velocity,
          from: start,
          label: text.velocity,
          ink: 'own-1',
        },
      ]}
      footer={
        <>
          <Readout ink="own-1">{`${text.velocity} = ${formatPoint(velocity.value)}`}</Readout>
          <span>{text.help}</span>
        </>
      }
    />
  );
}

/** Two vectors tip to tail, and their sum. */
export function SumFigure({ text }: Text<never>): JSX.Element {
  const [a, b] = [
    useSignal(new Vector(7, 1)),
    useSignal(new Vector(3, -5)),
  ];
  const sum = a.value.plus(b.value);
  const added = (axis: 'x' | 'y'): string =>
    `${a.value[axis]} + ${b.value[axis] < 0 ? `(${b.value[axis]})` : b.value[axis]}`;
  return (
    <Paper
      description={text.description}
      origin={new Vector(3, 6)}
      arrows={[
        {
          from: ZERO,
          to: a.value,
          ink: 'own-3',
          label: `a = ${formatPoint(a.value)}`,
          isLabelledBeside: true,
        },
        {
          from: a.value,
          to: sum,
          ink: 'own-2',
          label: `b = ${formatPoint(b.value)}`,
          isLabelledBeside: true,
        },
        {
          from: ZERO,
          to: sum,
          ink: 'plain',
          label: 'a + b',
          isLabelledBeside: true,
        },
      ]}
      handles={[
        { value: a, label: 'a', ink: 'own-3' },
        { value: b, from: a.value, label: 'b', ink: 'own-2' },
      ]}
      footer={
        <>
          <Readout>{`a + b = ${formatPair(added('x'), added('y'))} = ${formatPoint(sum)}`}</Readout>
          <span>{text.help}</span>
        </>
      }
    />
  );
}
