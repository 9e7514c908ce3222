import { useSignal } from '@preact/signals';
import type { ComponentChildren, JSX } from 'preact';
import {
  Choices,
  CodeLines,
  Panel,
  Sentence,
  UmlBox,
} from 'schooling/figures';

const SHARED = ['position', 'velocity', 'update()', 'draw(p)'];
const OWN = {
  PreyFish: ['isScared', 'flee()'],
  HunterFish: ['eaten', 'grow()'],
};
type Subclass = keyof typeof OWN;
const SUBCLASSES = Object.keys(OWN) as Subclass[];

/** Attributes above, methods below. */
function compartments(
  members: string[],
  row: (member: string) => ComponentChildren = (member) => member,
): ComponentChildren[][] {
  return [false, true].map((isMethod) =>
    members
      .filter((member) => member.includes('(') === isMethod)
      .map(row),
  );
}

/** Two classes with much in common. A click lifts a member into the superclass, or lets it down again. */
export function LiftFigure({
  text,
}: {
  text: Record<
    'start' | 'shared' | 'special' | 'done' | 'lift' | 'lower',
    string
  >;
}): JSX.Element {
  const lifted = useSignal<string[]>([]);
  const toggle = (member: string) => (): void => {
    lifted.value = lifted.value.includes(member)
      ? lifted.value.filter((other) => other !== member)
      : [...lifted.value, member];
  };
  const button = (verb: string) => (member: string) => (
    <button
      type="button"
      aria-label={`${verb} ${member}`}
      onClick={toggle(member)}
    >
      {member}
    </button>
  );
  const misplaced = lifted.value.find(
    (member) => !SHARED.includes(member),
  );
  const other = SUBCLASSES.find(
    (name) => !OWN[name].includes(misplaced ?? ''),
  );
  const progress =
    lifted.value.length === SHARED.length
      ? text.done
      : lifted.value.length > 0
        ? text.shared
        : text.start;
  const footer = (
    <p role="status">
      <Sentence
        text={misplaced ? text.special : progress}
        values={{
          member: misplaced ?? lifted.value.at(-1) ?? '',
          other: other ?? '',
        }}
      />
    </p>
  );
  return (
    <Panel footer={footer}>
      <div
        class="panel-column is-family"
        style={{ minHeight: '16.5rem', alignContent: 'start' }}
      >
        <UmlBox
          title="Fish"
          compartments={compartments(lifted.value, button(text.lower))}
        />
        <div class="panel-row">
          {SUBCLASSES.map((name) => (
            <UmlBox
              isSubclass
              title={name}
              compartments={compartments(
                [...SHARED, ...OWN[name]].filter(
                  (member) => !lifted.value.includes(member),
                ),
                button(text.lift),
              )}
            />
          ))}
        </div>
      </div>
    </Panel>
  );
}

type Design = 'chain' | 'siblings';

/** Two designs, and what a hunter object ends up with in each. */
export function DesignFigure({
  text,
}: {
  text: Record<Design | 'design' | 'gets', string> & {
    says: Record<Design, string>;
  };
}): JSX.Element {
  const design = useSignal<Design>('chain');
  const isChain = design.value === 'chain';
  const subclass = (name: Subclass): JSX.Element => (
    <UmlBox
      isSubclass
      title={name}
      compartments={compartments(OWN[name])}
    />
  );
  const footer = (
    <>
      <p role="status">
        <Sentence text={text.says[design.value]} />
      </p>
      <Choices
        label={text.design}
        options={{ chain: text.chain, siblings: text.siblings }}
        picked={design.value}
        onPick={(picked) => {
          design.value = picked;
        }}
      />
    </>
  );
  const unwanted = isChain ? OWN.PreyFish : [];
  return (
    <Panel footer={footer}>
      <div
        class="panel-column is-family"
        style={{ minHeight: '21rem', alignContent: 'center' }}
      >
        <UmlBox
          title={isChain ? 'PreyFish' : 'Fish'}
          compartments={compartments([...SHARED, ...unwanted])}
        />
        <div class="panel-row">
          {(isChain ? (['HunterFish'] as const) : SUBCLASSES).map(
            subclass,
          )}
        </div>
      </div>
      <div class="panel-column">
        <span>{text.gets}</span>
        <UmlBox
          isObject
          isLit
          title=": HunterFish"
          compartments={compartments(
            [...SHARED, ...unwanted, ...OWN.HunterFish],
            (member) =>
              unwanted.includes(member) ? (
                <mark>{member}</mark>
              ) : (
                member
              ),
          )}
        />
      </div>
    </Panel>
  );
}

const LINES = [
  'new Puffer(place, velocity)',
  '',
  'class Puffer extends Fish',
  "  super(position, velocity, 25, 'khaki');",
  '  this.scares = 0;',
  '',
  'class Fish',
  '  this.position = position;',
  '  this.velocity = velocity;',
  '  this.size = size;',
  '  this.colour = colour;',
];
const RUNS = [0, 3, 7, 8, 9, 10, 4];
const SETS = [
  'position = (90, 40)',
  'velocity = (2, 0)',
  'size = 25',
  "colour = 'khaki'",
  'scares = 0',
];

/** Two constructors building one object, a line at a time. */
export function SuperFigure({
  text,
}: {
  text: Record<
    'next' | 'again' | 'begins' | 'calls' | 'inherited' | 'own',
    string
  >;
}): JSX.Element {
  const step = useSignal(0);
  const isLast = step.value === RUNS.length - 1;
  const set = SETS.slice(0, Math.max(0, step.value - 1));
  const advance = (): void => {
    step.value = (step.value + 1) % RUNS.length;
  };
  const footer = (
    <>
      <p role="status">
        <Sentence
          text={
            isLast
              ? text.own
              : ([text.begins, text.calls][step.value] ??
                text.inherited)
          }
        />
      </p>
      <button
        type="button"
        class="button is-small is-primary"
        onClick={advance}
      >
        {isLast ? text.again : text.next}
      </button>
    </>
  );
  return (
    <Panel footer={footer}>
      <CodeLines lines={LINES} current={RUNS[step.value]} />
      <div style={{ width: '12rem' }}>
        <UmlBox
          isObject
          title=": Puffer"
          compartments={[
            set.map((row) =>
              row === set.at(-1) ? <mark>{row}</mark> : row,
            ),
          ]}
        />
      </div>
    </Panel>
  );
}
