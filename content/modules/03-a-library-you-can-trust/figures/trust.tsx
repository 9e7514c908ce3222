import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { Vector } from 'schooling';
import {
  Arrows,
  Choices,
  CodeLines,
  formatNumber,
  formatPoint,
  Label,
  Panel,
  Paper,
  Readout,
  Sentence,
  UmlBox,
  Zone,
} from 'schooling/figures';

/** A velocity, and what a speed limit leaves of it. */
export function LimitFigure({
  text,
}: {
  text: Record<'description', string>;
}): JSX.Element {
  const v = useSignal(new Vector(6, -2));
  const limited = v.value.limited(3);
  return (
    <Paper
      description={text.description}
      origin={new Vector(7, 5)}
      under={(place, square) => (
        <Zone centre={place(Vector.zero)} radius={3 * square} />
      )}
      arrows={[
        {
          from: Vector.zero,
          to: limited,
          ink: 'own-1',
          label: 'v.limited(3)',
          isLabelledBeside: true,
        },
        {
          from: Vector.zero,
          to: v.value,
          ink: 'plain',
          label: 'v',
          isLabelledBeside: true,
          isThin: true,
          isDashed: true,
        },
      ]}
      handles={[{ value: v, label: 'v' }]}
      footer={
        <Readout>{`|v| = ${formatNumber(v.value.length())} → ${formatNumber(limited.length())}`}</Readout>
      }
    />
  );
}

type Way = 'change' | 'replace';
const LAST_LINE: Record<Way, string> = {
  change: 'fish.x = 9;',
  replace: 'fish = new Vector(9, fish.y);',
};

interface NamesText
  extends Record<
    Way | 'way' | 'next' | 'again' | 'description',
    string
  > {
  /** After the first line, the second, and each of the two last lines. */
  says: Record<'made' | 'shared' | Way, string>;
}

/** Two variables and the objects that they point at, one line at a time. */
export function TwoNamesFigure({
  text,
}: {
  text: NamesText;
}): JSX.Element {
  const line = useSignal(0);
  const way = useSignal<Way>('change');
  const isLast = line.value === 2;
  const hasTwo = isLast && way.value === 'replace';
  const objects = [isLast && !hasTwo ? 9 : 2, ...(hasTwo ? [9] : [])];
  const names = [
    { name: 'home', to: 0 },
    ...(line.value > 0 ? [{ name: 'fish', to: Number(hasTwo) }] : []),
  ];
  const rowY = (row: number): number => 42 + row * 84;
  const footer = (
    <>
      <p role="status">
        <Sentence
          text={
            [text.says.made, text.says.shared][line.value] ??
            text.says[way.value]
          }
        />
      </p>
      <Choices
        label={text.way}
        options={{ change: text.change, replace: text.replace }}
        picked={way.value}
        onPick={(picked) => {
          way.value = picked;
        }}
      />
      <button
        type="button"
        class="button is-small is-primary"
        onClick={() => {
          line.value = (line.value + 1) % 3;
        }}
      >
        {isLast ? text.again : text.next}
      </button>
    </>
  );
  return (
    <Panel footer={footer}>
      <CodeLines
        lines={[
          'const home = new Vector(2, 5);',
          'let fish = home;',
          LAST_LINE[way.value],
        ]}
        current={line.value}
      />
      <svg
        viewBox="0 0 300 170"
        role="img"
        aria-label={text.description}
      >
        {names.map(({ name }, row) => (
          <Label at={{ x: 34, y: rowY(row) }} ink="plain">
            {name}
          </Label>
        ))}
        <Arrows
          box={{ width: 300, height: 170 }}
          arrows={names.map(({ to }, row) => ({
            from: { x: 60, y: rowY(row) },
            to: { x: 152, y: rowY(to) + (row > to ? 16 : 0) },
            ink: 'own-1',
          }))}
        />
        {objects.map((x, row) => (
          <foreignObject
            x="154"
            y={rowY(row) - 38}
            width="144"
            height="80"
          >
            <UmlBox
              isObject
              title=": Vector"
              compartments={[
                [x === 9 ? <mark>x = 9</mark> : `x = ${x}`, 'y = 5'],
              ]}
            />
          </foreignObject>
        ))}
      </svg>
    </Panel>
  );
}

const LENGTHS: Record<string, (v: Vector) => number> = {
  'Math.sqrt(x * x + y * y)': (v) => v.length(),
  'x + y': ({ x, y }) => x + y,
  'Math.sqrt(x * x + y)': ({ x, y }) => Math.sqrt(x * x + y),
  'Math.sqrt(2 * x + y * y)': ({ x, y }) => Math.sqrt(2 * x + y * y),
};
const TRIED = [
  new Vector(0, 0),
  new Vector(2, 0),
  new Vector(0, 1),
  new Vector(-5, 0),
  new Vector(3, 4),
];

/** One right `length` and three wrong ones, and which of them a test can tell apart. */
export function TestFigure({
  text,
}: {
  text: Record<'pick' | 'passes' | 'caught' | 'count', string>;
}): JSX.Element {
  const picked = useSignal('0');
  const tried = TRIED[Number(picked.value)] ?? Vector.zero;
  const answers = Object.entries(LENGTHS).map(([code, length]) => ({
    code,
    answer: length(tried),
  }));
  const caught = answers.filter(
    ({ answer }) => answer !== tried.length(),
  );
  const footer = (
    <>
      <Choices
        label={text.pick}
        options={Object.fromEntries(
          TRIED.map((vector, index) => [
            String(index),
            formatPoint(vector),
          ]),
        )}
        picked={picked.value}
        onPick={(key) => {
          picked.value = key;
        }}
      />
      <output>
        <Sentence text={text.count} values={{ count: caught.length }} />
      </output>
    </>
  );
  return (
    <Panel footer={footer}>
      <div class="panel-row">
        {answers.map((one) => (
          <UmlBox
            title={one.code}
            isLit={caught.includes(one)}
            compartments={[
              [
                caught.includes(one) ? (
                  <mark>{`${formatNumber(one.answer)} ✕ ${text.caught}`}</mark>
                ) : (
                  `${formatNumber(one.answer)} ✓ ${text.passes}`
                ),
              ],
            ]}
          />
        ))}
      </div>
    </Panel>
  );
}
