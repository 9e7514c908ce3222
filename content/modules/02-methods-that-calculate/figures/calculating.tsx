import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { Vector } from 'schooling';
import {
  FishMark,
  formatNumber,
  formatPair,
  formatPoint,
  Label,
  Paper,
  Readout,
  Slider,
  Zone,
} from 'schooling/figures';

type Text<Key extends string = never> = {
  text: Record<Key | 'description', string>;
};

const ZERO = Vector.zero;
const BESIDE = { isLabelledBeside: true };
const bracketed = (value: number): string =>
  value < 0 ? `(${value})` : String(value);

/** The arrow from a fish to its food. */
export function DifferenceFigure({
  text,
}: Text<'fish' | 'food'>): JSX.Element {
  const [a, b] = [
    useSignal(new Vector(3, 6)),
    useSignal(new Vector(11, 2)),
  ];
  const difference = b.value.minus(a.value);
  const taken = (axis: 'x' | 'y'): string =>
    `${b.value[axis]} − ${bracketed(a.value[axis])}`;
  return (
    <Paper
      description={text.description}
      origin={new Vector(1, 1)}
      under={(place) => (
        <>
          <FishMark
            position={place(a.value)}
            velocity={difference}
            kind="me"
            size={50}
          />
          <FishMark
            position={place(b.value)}
            velocity={ZERO}
            kind="food"
          />
        </>
      )}
      arrows={[
        {
          from: ZERO,
          to: a.value,
          ink: 'own-3',
          label: `a = ${formatPoint(a.value)}`,
          isThin: true,
          ...BESIDE,
        },
        {
          from: ZERO,
          to: b.value,
          ink: 'own-2',
          label: `b = ${formatPoint(b.value)}`,
          isThin: true,
          ...BESIDE,
        },
        {
          from: a.value,
          to: b.value,
          ink: 'plain',
          label: 'b − a',
          ...BESIDE,
        },
      ]}
      handles={[
        { value: a, label: text.fish, ink: 'own-3' },
        { value: b, label: text.food, ink: 'own-2' },
      ]}
      footer={
        <Readout>{`b − a = ${formatPair(taken('x'), taken('y'))} = ${formatPoint(difference)}`}</Readout>
      }
    />
  );
}

/** A vector times a number. */
export function ScalingFigure({ text }: Text<'factor'>): JSX.Element {
  const a = useSignal(new Vector(3, -1));
  const factor = useSignal(2);
  const scaled = a.value.times(factor.value);
  const setFactor = (value: number): void => {
    factor.value = Math.round(value * 10) / 10;
  };
  return (
    <Paper
      description={text.description}
      origin={new Vector(7, 5)}
      arrows={[
        {
          from: ZERO,
          to: scaled,
          ink: 'own-1',
          label: `${formatNumber(factor.value)} · a`,
        },
        {
          from: ZERO,
          to: a.value,
          ink: 'plain',
          label: 'a',
          isThin: true,
          ...BESIDE,
        },
      ]}
      handles={[{ value: a, label: 'a' }]}
      footer={
        <>
          <Readout ink="own-1">{`${formatNumber(factor.value)} · ${formatPoint(a.value)} = ${formatPoint(scaled)}`}</Readout>
          <Slider
            label={text.factor}
            min={-2}
            max={3}
            start={2}
            value={factor.value}
            onMove={setFactor}
          />
        </>
      }
    />
  );
}

/** A vector as the long side of a right-angled triangle. */
export function LengthFigure({ text }: Text): JSX.Element {
  const a = useSignal(new Vector(4, -3));
  const { x, y } = a.value;
  const length = formatNumber(a.value.length());
  const side = { isThin: true, isDashed: true, ...BESIDE };
  return (
    <Paper
      description={text.description}
      origin={new Vector(6, 6)}
      arrows={[
        {
          from: ZERO,
          to: new Vector(x, 0),
          ink: 'own-3',
          label: `x = ${x}`,
          ...side,
        },
        {
          from: new Vector(x, 0),
          to: a.value,
          ink: 'own-2',
          label: `y = ${y}`,
          ...side,
        },
        {
          from: ZERO,
          to: a.value,
          ink: 'plain',
          label: length,
          ...BESIDE,
        },
      ]}
      handles={[{ value: a, label: 'a' }]}
      footer={
        <Readout>{`|a| = √(${bracketed(x)}² + ${bracketed(y)}²) = √${x * x + y * y} = ${length}`}</Readout>
      }
    />
  );
}

/** A vector divided by its own length. At (0, 0) it shows what the computer makes of that. */
export function UnitFigure({ text }: Text<'unit'>): JSX.Element {
  const a = useSignal(new Vector(4, -3));
  const unit = a.value.dividedBy(a.value.length());
  const isLost = a.value.length() === 0;
  return (
    <Paper
      description={text.description}
      origin={new Vector(8, 5)}
      under={(place, square) => (
        <>
          <Zone centre={place(ZERO)} radius={square} />
          {isLost && (
            <Label at={place(new Vector(0, -1.6))} ink="danger">
              0 / 0 = NaN
            </Label>
          )}
        </>
      )}
      arrows={[
        {
          from: ZERO,
          to: a.value,
          ink: 'plain',
          label: 'a',
          isThin: true,
          ...BESIDE,
        },
        ...(isLost
          ? []
          : [
              {
                from: ZERO,
                to: unit,
                ink: 'own-1',
                label: text.unit,
                ...BESIDE,
              },
            ]),
      ]}
      handles={[{ value: a, label: 'a' }]}
      footer={
        <Readout
          ink={isLost ? 'danger' : 'own-1'}
        >{`${formatPoint(a.value)} / ${formatNumber(a.value.length())} = ${formatPoint(unit)}`}</Readout>
      }
    />
  );
}
