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
  Thread,
  UmlBox,
} from 'schooling/figures';

const METHODS = {
  Fish: ['update', 'draw', 'steer'],
  PreyFish: ['steer'],
  HunterFish: ['draw', 'steer'],
};
type Kind = keyof typeof METHODS;
type Call = 'update' | 'draw' | 'steer';

/** Which method a call reaches, for each class of object that a `Fish` variable can hold. */
export function DispatchFigure({
  text,
}: {
  text: Record<'holds' | 'call' | 'own' | 'inherited', string>;
}): JSX.Element {
  const kind = useSignal<Kind>('HunterFish');
  const call = useSignal<Call>('draw');
  const owner = METHODS[kind.value].includes(call.value)
    ? kind.value
    : 'Fish';
  const box = (name: Kind): JSX.Element => {
    const rows = METHODS[name].map((method) => {
      if (method === call.value && name === owner)
        return <mark>{`${method}() ←`}</mark>;
      return method === call.value && name === 'Fish' ? (
        <s>{`${method}()`}</s>
      ) : (
        `${method}()`
      );
    });
    return (
      <UmlBox
        title={name}
        isSubclass={name !== 'Fish'}
        isLit={name === kind.value}
        compartments={[rows]}
      />
    );
  };
  const footer = (
    <>
      <p role="status">
        <Sentence
          text={owner === kind.value ? text.own : text.inherited}
          values={{ kind: kind.value, call: call.value }}
        />
      </p>
      <Choices
        label={text.holds}
        options={{
          HunterFish: 'HunterFish',
          PreyFish: 'PreyFish',
          Fish: 'Fish',
        }}
        picked={kind.value}
        onPick={(picked) => {
          kind.value = picked;
        }}
      />
      <Choices
        label={text.call}
        options={{ draw: 'draw', steer: 'steer', update: 'update' }}
        picked={call.value}
        onPick={(picked) => {
          call.value = picked;
        }}
      />
    </>
  );
  return (
    <Panel footer={footer}>
      <div style={{ width: '21rem' }}>
        <CodeLines
          lines={[
            `const fish: Fish = new ${kind.value}(…);`,
            `fish.${call.value}(…);`,
          ]}
          current={1}
        />
      </div>
      <div class="panel-column is-family">
        {box('Fish')}
        <div class="panel-row">
          {(['PreyFish', 'HunterFish'] as const).map(box)}
        </div>
      </div>
    </Panel>
  );
}

const CALLS = {
  vector: 'moveTo(home)',
  numbers: 'moveTo(40, 90)',
  text: "moveTo('reef')",
};
const SIGNATURES = [
  'moveTo(place: Vector)',
  'moveTo(x: number, y: number)',
];
type Arguments = keyof typeof CALLS;

/** The compiler picks a signature. Whichever it picks, the same body runs. */
export function OverloadFigure({
  text,
}: {
  text: Record<
    Arguments | 'call' | 'before' | 'running' | 'body',
    string
  >;
}): JSX.Element {
  const picked = useSignal<Arguments>('vector');
  const matched = Object.keys(CALLS).indexOf(picked.value);
  const footer = (
    <>
      <p role="status">
        <Sentence text={text[picked.value]} />
      </p>
      <Choices
        label={text.call}
        options={{
          vector: <code>{CALLS.vector}</code>,
          numbers: <code>{CALLS.numbers}</code>,
          text: <code>{CALLS.text}</code>,
        }}
        picked={picked.value}
        onPick={(key) => {
          picked.value = key;
        }}
      />
    </>
  );
  const rows = SIGNATURES.map((signature, index) =>
    index === matched ? <mark>{signature}</mark> : <s>{signature}</s>,
  );
  return (
    <Panel footer={footer}>
      <UmlBox title={text.before} compartments={[rows]} />
      <UmlBox
        title={text.running}
        compartments={[[<mark>{text.body}</mark>]]}
      />
    </Panel>
  );
}

const BOX = { width: 560, height: 260 };
const PREY = new Vector(280, 130);

/** A prey fish between food and a hunter. The nearer one decides what it does. */
export function DilemmaFigure({
  text,
}: {
  text: Record<
    'description' | 'hunter' | 'food' | 'flee' | 'feed',
    string
  >;
}): JSX.Element {
  const [hunter, food] = [
    useSignal(new Vector(490, 70)),
    useSignal(new Vector(400, 200)),
  ];
  const [danger, dinner] = [
    hunter.value.distanceTo(PREY),
    food.value.distanceTo(PREY),
  ];
  const flees = danger < dinner;
  const way = (
    flees ? PREY.minus(hunter.value) : food.value.minus(PREY)
  ).withLength(70);
  const mover =
    (place: typeof hunter) =>
    (to: Vector): void => {
      place.value = to;
    };
  const footer = (
    <Readout>{`${text.hunter} ${Math.round(danger)} ${flees ? '<' : '≥'} ${text.food} ${Math.round(dinner)}`}</Readout>
  );
  return (
    <Board box={BOX} description={text.description} footer={footer}>
      <Thread from={PREY} to={hunter.value} ink="danger" />
      <Thread from={PREY} to={food.value} ink="own-1" />
      <FishMark position={PREY} velocity={way} kind="me" />
      <Arrows
        box={BOX}
        arrows={[
          {
            from: PREY,
            to: PREY.plus(way),
            ink: flees ? 'danger' : 'own-1',
            label: flees ? text.flee : text.feed,
          },
        ]}
      />
      <Handle
        at={hunter.value}
        label={text.hunter}
        onMove={mover(hunter)}
      >
        <FishMark
          position={hunter.value}
          velocity={PREY.minus(hunter.value)}
          kind="hunter"
          size={60}
        />
      </Handle>
      <Handle at={food.value} label={text.food} onMove={mover(food)}>
        <FishMark
          position={food.value}
          velocity={Vector.zero}
          kind="food"
          size={44}
        />
      </Handle>
    </Board>
  );
}
