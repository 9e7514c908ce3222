import type { Program } from '../program.ts';
import { placeOf } from '../worker/evaluate.ts';
import { MOST_SLIDERS, type Sliders } from '../worker/sliders.ts';
import { leaveOut, standIn } from './left-out.ts';

type Handler = (...values: unknown[]) => unknown;

const MOST_BUTTONS = 24;
const plain = (html: unknown): string =>
  String(html ?? '')
    .replace(/<[^>]*>/g, '')
    .trim()
    .slice(0, 60);

/** A sketch's sliders, check boxes, menus and buttons, as sliders and buttons under the tank. */
export class Controls {
  private readonly buttons = new Map<string, Handler[]>();
  private readonly moves: (() => void)[] = [];
  private readonly sliders: Sliders;
  private readonly program: Program;

  constructor(sliders: Sliders, program: Program) {
    this.sliders = sliders;
    this.program = program;
  }

  get buttonLabels(): string[] {
    return [...this.buttons.keys()].slice(0, MOST_BUTTONS);
  }

  press(label: string): void {
    for (const handler of this.buttons.get(label) ?? []) handler();
  }

  /** p5's functions that make a control. */
  get makers(): Record<string, Handler> {
    return {
      createSlider: (min = 0, max = 100, start, step = 1) => {
        const [low, high, stop] = [Number(min), Number(max), Number(step)];
        // As a browser does: the middle if there is no start, and then the nearest stop.
        const wanted = Number(start ?? (low + high) / 2);
        const first = stop > 0 ? Number((low + Math.round((wanted - low) / stop) * stop).toPrecision(12)) : wanted;
        return this.field(this.variableName('slider'), [low, high, first, stop], 'value', (value) => value);
      },
      createCheckbox: (label, start) =>
        this.field(
          plain(label) || this.variableName('checkbox'),
          [0, 1, Number(Boolean(start)), 1],
          'checked',
          Boolean,
        ),
      createButton: (label) => {
        const handlers = this.addButton(plain(label) || this.variableName('button'));
        return withHandlers(handlers, ['mousePressed', 'mouseClicked', 'mouseReleased']);
      },
      createSelect: () => fixed('createSelect'),
      createRadio: () => fixed('createRadio'),
      createInput: (start = '') => fixed('createInput', start),
    };
  }

  /** The panel of dat.GUI and lil-gui, which many sketches have their sliders in. */
  panel(): object {
    const add = (
      holder: Record<string, unknown>,
      name: string,
      min?: unknown,
      max?: unknown,
      step?: unknown,
    ): object => {
      const start = holder[name];
      const handlers: Handler[] = [];
      const change = (value: number): void => {
        holder[name] = typeof start === 'boolean' ? value > 0 : value;
        for (const handler of handlers) handler(holder[name]);
      };
      if (typeof start === 'function') this.addButton(name).push(() => start.call(holder));
      else if (typeof start === 'boolean') this.addSlider(name, [0, 1, Number(start), 1], change);
      else if (typeof start === 'number' && typeof min === 'number')
        this.addSlider(name, [min, Number(max), start, Number(step)], change);
      else leaveOut('choice', name);
      return withHandlers(handlers, ['onChange', 'onFinishChange']);
    };
    const panel: object = standIn({ add, addFolder: () => panel });
    return panel;
  }

  private field(label: string, range: number[], reader: string, read: (value: number) => unknown): object {
    const handlers: Handler[] = [];
    let now = this.addSlider(label, range, (value) => {
      now = value;
      for (const handler of handlers) handler({ target: elt });
    });
    const elt = standIn({
      get [reader](): unknown {
        return read(now);
      },
    });
    const ask = (next?: unknown): unknown => {
      if (next === undefined) return read(now);
      now = Number(next);
      return field;
    };
    const field = withHandlers(handlers, ['input', 'changed'], { [reader]: ask, elt });
    return field;
  }

  /** Gives the number that it stands at. `onMove` is told of later ones. */
  addSlider(
    wanted: string,
    [min = 0, max = 0, given = 0, step = 0]: number[],
    onMove: (value: number) => void,
  ): number {
    const labels = this.sliders.states().map(({ label }) => label);
    const start = Math.min(max, Math.max(min, given));
    if (!(min < max && Number.isFinite(start + max - min)) || labels.length >= MOST_SLIDERS) return given;
    const label = unusedName(wanted, labels);
    let last = start;
    const value = this.sliders.read(label, min, max, start, (next) => {
      if (next !== last) this.moves.push(() => onMove(next));
      last = next;
    });
    if (step > 0) this.sliders.setStep(label, step);
    return value;
  }

  /** Tells the sketch of the sliders that have moved. It is done in a step, since a handler may draw. */
  deliverMoves(): void {
    for (const move of this.moves.splice(0)) move();
  }

  addButton(label: string): Handler[] {
    const handlers: Handler[] = [];
    this.buttons.set(unusedName(plain(label) || 'button', [...this.buttons.keys()]), handlers);
    return handlers;
  }

  /** p5's sliders have no label, but the line that makes one mostly gives it a name. */
  private variableName(otherwise: string): string {
    const { file = '', line = 0 } = placeOf(new Error()) ?? {};
    const code = this.program[file]?.code.split('\n')[line - 1] ?? '';
    return /([\p{L}\d_$]+)\s*[=:][^=:;]*?create(?:Slider|Checkbox|Button)/u.exec(code)?.[1]?.slice(0, 60) ?? otherwise;
  }
}

/** A control whose methods of these `names` add to `handlers`. */
function withHandlers(handlers: Handler[], names: string[], known: object = {}): object {
  const add = (handler: unknown): object => {
    if (typeof handler === 'function') handlers.push(handler.bind(control));
    return control;
  };
  const control = standIn({ ...Object.fromEntries(names.map((name) => [name, add])), ...known });
  return control;
}

function unusedName(wanted: string, taken: string[]): string {
  let name = wanted;
  for (let count = 2; taken.includes(name); count++) name = `${wanted} ${count}`;
  return name;
}

/** A control that is not shown, and keeps the value that the sketch gives it. */
export function fixed(maker: string, start?: unknown, known: object = {}): object {
  leaveOut('choice', maker);
  let value = start;
  const ask = (next?: unknown): unknown => {
    if (next === undefined) return value ?? '';
    value = next;
    return control;
  };
  const option = (name: unknown, own?: unknown): object => {
    // A menu starts at its first option, and radio buttons at none.
    if (maker === 'createSelect') value ??= String(own ?? name);
    return control;
  };
  const control = standIn({ value: ask, selected: ask, option, ...known });
  return control;
}
