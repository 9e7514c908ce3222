import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { stepperText } from '#text/stepper.ts';
import { fill } from '../../i18n/template.ts';
import { UNTRANSLATED } from '../../i18n/untranslated.ts';
import type { Step, Walk } from '../../runner/walk/walk.ts';
import { useSize } from '../../stage/hooks.ts';
import { type Box, boxesAt, referencesInWords } from './boxes.ts';

/** With no more lines than this in a column, there is room for larger boxes. */
const SPARSE_LINES = 13;

interface Reference {
  name: string;
  target: string;
  path: string;
  isNew: boolean;
}

/** From each row's dot to the heading of its object's box, as the page has laid them out. */
function referencesIn(sheet: HTMLElement): Reference[] {
  const corner = sheet.getBoundingClientRect();
  const arrived = new Map<string, number>();
  return [...sheet.querySelectorAll<HTMLElement>('[data-target]')].flatMap((dot) => {
    const { target = '', name = '' } = dot.dataset;
    const [from, to] = [dot, sheet.querySelector(`[data-object="${target}"] caption`)].map((one) =>
      one?.getBoundingClientRect(),
    );
    if (!from || !to) return [];
    // Two arrows to one box end a little apart, so that both can be seen.
    const earlier = arrived.get(target) ?? 0;
    arrived.set(target, earlier + 1);
    const [x, y] = [from.left + from.width / 2 - corner.left, from.top + from.height / 2 - corner.top];
    const endY = to.top + to.height * 0.4 + Math.min(earlier, 2) * 12 - corner.top;
    const side = to.left > from.right ? -1 : 1;
    const endX = (side < 0 ? to.left : to.right) - corner.left;
    const head = `M${endX + side * 8} ${endY - 4}L${endX} ${endY}L${endX + side * 8} ${endY + 4}`;
    const swing = side < 0 ? 30 : 34 + Math.abs(endY - y) / 8;
    const path = `M${x} ${y}C${x + swing + 8} ${y} ${endX + side * swing} ${endY} ${endX} ${endY}${head}`;
    return { name, target, path, isNew: dot.closest('.is-new') !== null };
  });
}

/** Objects as boxes, and references as arrows. */
export function ObjectsView({ walk, step }: { walk: Walk; step: Step }): JSX.Element {
  const sheet = useRef<HTMLDivElement>(null);
  const references = useSignal<Reference[]>([]);
  const size = useSize(sheet).value;
  const columns = boxesAt(walk, step);
  const isSparse =
    columns.every((boxes) => boxes.reduce((sum, { rows }) => sum + rows.length + 2, 0) <= SPARSE_LINES) &&
    step.calls.every(({ name }) => name.length < 18);
  useLayoutEffect(() => {
    if (sheet.current) references.value = referencesIn(sheet.current);
  }, [step, size]);
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it
    <div class="stepper-picture objects" tabIndex={0}>
      {columns.length === 0 && <p class="empty">{stepperText.noObjects}</p>}
      <div class={isSparse ? 'objects-sheet is-sparse' : 'objects-sheet'} ref={sheet} {...UNTRANSLATED}>
        <svg role="img" aria-label={referencesInWords(columns)}>
          {references.value.map(({ name, target, path, isNew }) => (
            <path d={path} class={isNew ? 'is-new' : undefined} data-reference={name} data-to={target} />
          ))}
        </svg>
        {columns.map((boxes) => (
          <div>
            {boxes.map((box) => (
              <BoxTable box={box} />
            ))}
          </div>
        ))}
      </div>
    </div>
  );
}

function BoxTable({ box: { id, title, rows, more } }: { box: Box }): JSX.Element {
  return (
    <table class={id === undefined ? 'box is-call' : 'box'} data-object={id}>
      <caption>{title}</caption>
      <tbody>
        {rows.map(({ name, text, target, isNew }) => (
          <tr class={isNew ? 'is-new' : undefined}>
            <th scope="row">{name}</th>
            <td>
              {target !== undefined && <span class="reference-dot" data-target={target} data-name={name} />}
              <span class={target === undefined ? undefined : 'visually-hidden'}>{text}</span>
            </td>
          </tr>
        ))}
        {more > 0 && (
          <tr>
            <td colSpan={2}>{fill(stepperText.more, { count: more })}</td>
          </tr>
        )}
      </tbody>
    </table>
  );
}
