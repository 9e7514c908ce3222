import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { degrees, Vector } from 'schooling';
import {
  Arrows,
  Board,
  Choices,
  CodeLines,
  FishMark,
  formatAsCode,
  Grid,
  Handle,
  Panel,
  Slider,
  Trail,
  UmlBox,
} from 'schooling/figures';

const TANK = { width: 300, height: 220 };
const ARROW_SCALE = 2;

const partOf = (
  name: string,
  { x, y }: Vector,
  isLit: boolean,
): JSX.Element => (
  <UmlBox
    isObject
    isLit={isLit}
    title={`${name}: Vector`}
    compartments={[
      [`x = ${formatAsCode(x)}`, `y = ${formatAsCode(y)}`],
    ]}
  />
);

/** A fish to drag and step, beside the three objects that it is. */
export function ObjectsFigure({
  text,
}: {
  text: Record<'description' | 'fish' | 'velocity' | 'help', string>;
}): JSX.Element {
  const [position, velocity] = [
    useSignal(new Vector(60, 150)),
    useSignal(new Vector(30, -15)),
  ];
  const changed = useSignal<'position' | 'velocity' | undefined>(
    undefined,
  );
  const tip = position.value.plus(velocity.value.times(ARROW_SCALE));
  const moveTo = (to: Vector): void => {
    position.value = new Vector(
      (to.x + TANK.width) % TANK.width,
      (to.y + TANK.height) % TANK.height,
    );
    changed.value = 'position';
  };
  const turnTo = (to: Vector): void => {
    const { x, y } = to.minus(position.value).dividedBy(ARROW_SCALE);
    velocity.value = new Vector(Math.round(x), Math.round(y));
    changed.value = 'velocity';
  };
  const footer = (
    <>
      <span>{text.help}</span>
      <button
        type="button"
        class="button is-small is-primary"
        onClick={() => moveTo(position.value.plus(velocity.value))}
      >
        <code>nemo.update()</code>
      </button>
    </>
  );
  return (
    <Panel footer={footer}>
      {/* biome-ignore lint/a11y/useSemanticElements: a drawing has no fieldset */}
      <svg
        viewBox={`0 0 ${TANK.width} ${TANK.height}`}
        role="group"
        aria-label={text.description}
      >
        <Grid box={TANK} every={20} />
        <Arrows
          box={TANK}
          arrows={[
            {
              from: Vector.zero,
              to: position.value,
              ink: 'quiet',
              label: 'position',
              isThin: true,
              isLabelledBeside: true,
            },
            {
              from: position.value,
              to: tip,
              ink: 'own-1',
              label: 'velocity',
              isLabelledBeside: true,
            },
          ]}
        />
        <Handle at={position.value} label={text.fish} onMove={moveTo}>
          <FishMark
            position={position.value}
            velocity={velocity.value}
            kind="me"
            size={40}
          />
        </Handle>
        <Handle
          at={tip}
          label={text.velocity}
          ink="own-1"
          onMove={turnTo}
        />
      </svg>
      <div class="panel-column is-family">
        <UmlBox
          isObject
          title="nemo: Fish"
          compartments={[['size = 40']]}
        />
        <div class="panel-row is-parts">
          {partOf(
            'position',
            position.value,
            changed.value === 'position',
          )}
          {partOf(
            'velocity',
            velocity.value,
            changed.value === 'velocity',
          )}
        </div>
      </div>
    </Panel>
  );
}

const PAPER_LINES = [
  'p.translate(170, 120);',
  'p.rotate(velocity.heading());',
  'p.triangle(30, 0, -30, 15, -30, -15);',
];

/** How `translate` and `rotate` move the paper under a triangle that never changes. */
export function PaperFigure({
  text,
}: {
  text: Record<'description' | 'upTo' | 'neither' | 'heading', string>;
}): JSX.Element {
  const stage = useSignal<'0' | '1' | '2'>('0');
  const heading = useSignal(-0.6);
  const [hasMoved, hasTurned] = [
    stage.value !== '0',
    stage.value === '2',
  ];
  const transform = `translate(${hasMoved ? 170 : 0}px, ${hasMoved ? 120 : 0}px) rotate(${hasTurned ? degrees(heading.value) : 0}deg)`;
  const axes = [new Vector(70, 0), new Vector(0, 70)].map(
    (to, index) => ({
      from: Vector.zero,
      to,
      ink: ['own-3', 'own-2'][index] ?? '',
      isThin: true,
    }),
  );
  const footer = (
    <>
      <Choices
        label={text.upTo}
        options={{
          0: text.neither,
          1: 'translate',
          2: 'translate + rotate',
        }}
        picked={stage.value}
        onPick={(picked) => {
          stage.value = picked;
        }}
      />
      <Slider
        label={text.heading}
        min={-3.1}
        max={3.1}
        start={-0.6}
        value={heading.value}
        onMove={(value) => {
          heading.value = value;
          stage.value = '2';
        }}
      />
    </>
  );
  return (
    <Panel footer={footer}>
      <svg
        viewBox="-36 -24 336 244"
        role="img"
        aria-label={text.description}
      >
        <rect class="zone ink-quiet" {...TANK} />
        <g class="glides" style={{ transform }}>
          <Grid box={{ width: 101, height: 81 }} every={20} />
          <path d="M30 0L-30 15V-15Z" fill="#ffe58a" />
          <Arrows box={TANK} arrows={axes} />
        </g>
      </svg>
      <CodeLines
        lines={PAPER_LINES.map((line, index) =>
          index < 2 && index >= Number(stage.value)
            ? `// ${line}`
            : line,
        )}
        current={2}
      />
    </Panel>
  );
}

const WIDE = { width: 640, height: 300 };
const MARGIN = 100;

function pathWith(
  push: number,
): { position: Vector; velocity: Vector }[] {
  let [position, velocity] = [new Vector(300, 52), new Vector(4, 1.6)];
  return Array.from({ length: 400 }, () => {
    if (position.x > 560 - MARGIN)
      velocity = velocity.plus(new Vector(-push, 0));
    position = position.plus(velocity);
    return { position, velocity };
  }).filter(({ position: { x, y } }) => x >= 260 && y < 310);
}

/** The path of a fish that gets a small push on every step inside the margin. */
export function TurnFigure({
  text,
}: {
  text: Record<'description' | 'push', string>;
}): JSX.Element {
  const push = useSignal(0.1);
  const path = pathWith(push.value);
  const samples = path.filter((_, step) => step % 16 === 0);
  const setPush = (value: number): void => {
    push.value = value;
  };
  const pushes = samples.filter(
    ({ position }) => position.x > 560 - MARGIN && push.value > 0,
  );
  return (
    <Board
      box={WIDE}
      description={text.description}
      footer={
        <Slider
          label={text.push}
          min={0}
          max={0.5}
          start={0.1}
          value={push.value}
          onMove={setPush}
        />
      }
    >
      <g transform="translate(-100 -30)">
        <rect
          class="zone ink-quiet"
          x={560 - MARGIN}
          y="20"
          width={MARGIN}
          height="320"
        />
        <line
          class="arrow-shaft ink-plain"
          x1="560"
          x2="560"
          y1="20"
          y2="340"
        />
        <Trail points={path.map(({ position }) => position)} />
        {samples.map((fish) => (
          <FishMark {...fish} kind="me" size={26} />
        ))}
        <Arrows
          box={WIDE}
          arrows={pushes.map(({ position }) => ({
            from: position,
            to: position.plus(new Vector(-14 - 200 * push.value, 0)),
            ink: 'own-1',
          }))}
        />
      </g>
    </Board>
  );
}
