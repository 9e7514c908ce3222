import { grammar } from '#text/language.ts';
import { stepperText } from '#text/stepper.ts';
import { fill } from '../../i18n/template.ts';
import type { Named, Step, Thing, Walk } from '../../runner/walk/walk.ts';
import { thingsAt } from './contents.ts';

// Which objects get a box at a step, and in which column. The page's own layout does the rest.

const MOST_CALLS = 3;
const MOST_ITEMS = 4;

export interface Row {
  name: string;
  /** What stands in the row, if it has no arrow. */
  text: string;
  /** The box that its arrow leads to. */
  target?: number | undefined;
  isNew: boolean;
}

export interface Box {
  /** Absent for a call's variables. */
  id?: number;
  title: string;
  rows: Row[];
  more: number;
}

/** The calls' variables, and then the objects that they hold. With two columns, no arrow has to cross a box. */
export function boxesAt(walk: Walk, step: Step): Box[][] {
  const things = new Map(thingsAt(walk, step).map((thing) => [thing.id, thing]));
  const calls = step.calls.filter(({ variables }) => variables.length > 0).slice(-MOST_CALLS);
  const thingsIn = (named: Named[]): Thing[] => [
    ...new Set(named.flatMap(({ value }) => things.get(value.id ?? 0) ?? [])),
  ];
  const returned = step.kind === 'return' && step.result?.value.id !== undefined ? [step.result] : [];
  const held = thingsIn([...calls.flatMap(({ variables }) => variables), ...returned]);
  const fieldsOf = ({ kind, fields }: Thing): Named[] =>
    kind === 'list'
      ? fields.filter(({ value }, at) => at < MOST_ITEMS || held.some(({ id }) => id === value.id))
      : fields;
  // An attribute's list gets a box if it leads on to an object that has one. Any other value stands in its row.
  const leadsOn = (thing: Thing): boolean =>
    thing.kind === 'list' && thingsIn(thing.fields).some((item) => held.includes(item));
  const shown = [...new Set(held.flatMap((thing) => [thing, ...thingsIn(thing.fields).filter(leadsOn)]))];
  const boxed = new Set(shown.map(({ id }) => id));

  const rowOf = ({ name, value }: Named, isNew: boolean): Row => ({
    name,
    text: value.text,
    target: boxed.has(value.id ?? 0) ? value.id : undefined,
    isNew,
  });
  const boxOf = (thing: Thing): Box => {
    const rows = fieldsOf(thing).map((field) => rowOf(field, false));
    const count = thing.fields.length + thing.more;
    const title = thing.kind === 'list' ? fill(stepperText.list, { count }) : thing.title;
    return { id: thing.id, title, rows, more: count - rows.length };
  };
  const callBoxes = calls.map((call) => ({
    title: call.name,
    rows: [...call.variables, ...(call === calls.at(-1) ? returned : [])].map((variable) =>
      rowOf(variable, call === step.calls.at(-1) && variable.name === step.result?.name),
    ),
    more: 0,
  }));
  return [callBoxes, shown.map(boxOf)].filter((column) => column.length > 0);
}

/** The same as the arrows say, for someone who cannot see them. */
export function referencesInWords(columns: Box[][]): string {
  const boxes = columns.flat();
  const sentences = boxes.flatMap(({ id, title }) => {
    const names = boxes.flatMap((box) =>
      box.rows.flatMap(({ name, target }) =>
        id === undefined || target !== id ? [] : box.id === undefined ? name : `${box.title} ${name}`,
      ),
    );
    const text = names.length > 1 ? stepperText.pointAt : stepperText.pointsAt;
    return names.length > 0
      ? fill(text, { names: new Intl.ListFormat(grammar.code).format(names), object: title })
      : [];
  });
  return [stepperText.objectsLabel, ...sentences].join(' ');
}
