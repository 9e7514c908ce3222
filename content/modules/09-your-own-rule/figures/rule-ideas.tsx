import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { Vector } from 'schooling';
import {
  Arrows,
  Board,
  Choices,
  CodeLines,
  FishMark,
  Handle,
  Panel,
  Readout,
  Sentence,
  Trail,
  UmlBox,
} from 'schooling/figures';

const BOX = { width: 560, height: 290 };

type Aim = 'seek' | 'flee';
const FISH = new Vector(220, 170);
const VELOCITY = new Vector(2.4, 1.2);
const TOP_SPEED = 3.5;
const SCALE = 32;

function wantedBy(aim: Aim, position: Vector, target: Vector): Vector {
  return target
    .minus(position)
    .withLength(aim === 'seek' ? TOP_SPEED : -TOP_SPEED);
}

/** Wanted velocity minus present velocity, and the path that it leads to. */
export function SeekFigure({
  text,
}: {
  text: Record<
    | Aim
    | 'description'
    | 'target'
    | 'velocity'
    | 'wanted'
    | 'steering'
    | 'rule',
    string
  >;
}): JSX.Element {
  const target = useSignal(new Vector(400, 50));
  const aim = useSignal<Aim>('seek');
  const tip = (velocity: Vector): Vector =>
    FISH.plus(velocity.times(SCALE));
  const wanted = wantedBy(aim.value, FISH, target.value);
  let [position, velocity] = [FISH, VELOCITY];
  const path = Array.from({ length: 110 }, () => {
    velocity = velocity.plus(
      wantedBy(aim.value, position, target.value)
        .minus(velocity)
        .times(0.05),
    );
    position = position.plus(velocity);
    return position;
  });
  const choices = (
    <Choices
      label={text.rule}
      options={{ seek: text.seek, flee: text.flee }}
      picked={aim.value}
      onPick={(picked) => {
        aim.value = picked;
      }}
    />
  );
  return (
    <Board box={BOX} description={text.description} footer={choices}>
      <Trail points={[FISH, ...path]} />
      <FishMark position={FISH} velocity={VELOCITY} kind="me" />
      <Arrows
        box={BOX}
        arrows={[
          {
            from: FISH,
            to: tip(VELOCITY),
            ink: 'quiet',
            label: text.velocity,
            isLabelledBeside: true,
          },
          {
            from: FISH,
            to: tip(wanted),
            ink: 'plain',
            label: text.wanted,
            isDashed: true,
            isLabelledBeside: true,
          },
          {
            from: tip(VELOCITY),
            to: tip(wanted),
            ink: 'own-1',
            label: text.steering,
            isLabelledBeside: true,
          },
        ]}
      />
      <Handle
        at={target.value}
        label={text.target}
        onMove={(to) => {
          target.value = to;
        }}
      >
        <FishMark
          position={target.value}
          velocity={FISH.minus(target.value)}
          kind={aim.value === 'seek' ? 'food' : 'hunter'}
          size={52}
        />
      </Handle>
    </Board>
  );
}

const MIDDLE = new Vector(280, 145);
const FIELDS = {
  river: {
    code: 'new Vector(1.5, 0)',
    at: (): Vector => new Vector(1.5, 0),
  },
  layers: {
    code: 'new Vector((145 - place.y) / 70, 0)',
    at: ({ y }: Vector): Vector => new Vector((145 - y) / 70, 0),
  },
  waves: {
    code: 'new Vector(1, Math.sin(place.x / 50))',
    at: ({ x }: Vector): Vector => new Vector(1, Math.sin(x / 50)),
  },
  whirl: {
    code: 'toMiddle.rotated(1.4).withLength(1.5)',
    at: (place: Vector): Vector =>
      MIDDLE.minus(place).rotated(1.4).withLength(1.5),
  },
};
type Field = keyof typeof FIELDS;
const PLACES = Array.from(
  { length: 14 * 7 },
  (_, index) =>
    new Vector(
      16 + 40 * (index % 14),
      25 + 40 * Math.floor(index / 14),
    ),
);

/** Four currents as fields of arrows, and where each carries a flake. */
export function FieldFigure({
  text,
}: {
  text: Record<Field | 'description' | 'flake' | 'current', string>;
}): JSX.Element {
  const field = useSignal<Field>('waves');
  const start = useSignal(new Vector(130, 200));
  const { code, at } = FIELDS[field.value];
  let place = start.value;
  const path = Array.from({ length: 400 }, () => {
    place = place.plus(at(place));
    return place;
  });
  const footer = (
    <>
      <Readout>{code}</Readout>
      <Choices
        label={text.current}
        options={{
          river: text.river,
          layers: text.layers,
          waves: text.waves,
          whirl: text.whirl,
        }}
        picked={field.value}
        onPick={(picked) => {
          field.value = picked;
        }}
      />
    </>
  );
  return (
    <Board box={BOX} description={text.description} footer={footer}>
      <g opacity="0.55">
        <Arrows
          box={BOX}
          arrows={PLACES.map((from) => ({
            from,
            to: from.plus(at(from).times(15)),
            ink: 'quiet',
            isThin: true,
          }))}
        />
      </g>
      <Trail points={[start.value, ...path]} />
      <Handle
        at={start.value}
        label={text.flake}
        onMove={(to) => {
          start.value = to;
        }}
      >
        <FishMark
          position={start.value}
          velocity={Vector.zero}
          kind="food"
          size={48}
        />
      </Handle>
    </Board>
  );
}

const REST_LINES = [
  'if (this.restLeft > 0) {',
  '  this.restLeft = this.restLeft - 1;',
  '} else {',
  '  super.update(neighbours);',
  '  if (isTired) this.restLeft = 3;',
  '}',
];

/** A fish with two states, one step at a time. */
export function StatesFigure({
  text,
}: {
  text: Record<
    'swimming' | 'resting' | 'step' | 'tire' | 'swims' | 'rests',
    string
  >;
}): JSX.Element {
  const restLeft = useSignal(0);
  const line = useSignal<number | undefined>(undefined);
  const isResting = restLeft.value > 0;
  const step = (isTired: boolean) => (): void => {
    line.value = isResting ? 1 : isTired ? 4 : 3;
    restLeft.value = isResting ? restLeft.value - 1 : isTired ? 3 : 0;
  };
  const footer = (
    <>
      <p role="status">
        <Sentence
          text={isResting ? text.rests : text.swims}
          values={{ steps: restLeft.value }}
        />
      </p>
      <button
        type="button"
        class="button is-small"
        onClick={step(false)}
      >
        {text.step}
      </button>
      <button
        type="button"
        class="button is-small"
        onClick={step(true)}
      >
        {text.tire}
      </button>
    </>
  );
  const rowIf = (isNow: boolean, row: string): JSX.Element | string =>
    isNow ? <mark>{row}</mark> : row;
  return (
    <Panel footer={footer}>
      <CodeLines lines={REST_LINES} current={line.value} />
      <div class="panel-column">
        <UmlBox
          title={text.swimming}
          isLit={!isResting}
          compartments={[[rowIf(!isResting, 'restLeft = 0')]]}
        />
        <span aria-hidden="true">↓ ↑</span>
        <UmlBox
          title={text.resting}
          isLit={isResting}
          compartments={[
            [
              rowIf(
                isResting,
                isResting
                  ? `restLeft = ${restLeft.value}`
                  : 'restLeft > 0',
              ),
            ],
          ]}
        />
      </div>
    </Panel>
  );
}
