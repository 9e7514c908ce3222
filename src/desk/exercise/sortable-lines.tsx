import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { exerciseText } from '#text/exercise.ts';
import { fill } from '../../i18n/template.ts';
import { Icon, IconButton } from '../../stage/icon.tsx';
import { type Lines, OrderedLines } from './ordered-lines.tsx';

interface Props {
  data: Lines;
  order: string[];
  onChange(order: string[]): void;
}

/** A list to reorder by dragging, or by the buttons on each line. */
export function SortableLines({ data, order, onChange }: Props): JSX.Element {
  const list = useRef<HTMLOListElement>(null);
  const focused = useRef<Element | null>(null);
  const dragged = useSignal<string | undefined>(undefined);
  const news = useSignal('');
  // Moving an element in the page takes the focus off it.
  useLayoutEffect(() => {
    if (focused.current instanceof HTMLElement) focused.current.focus({ preventScroll: true });
    focused.current = null;
  }, [order.join()]);

  const move = (key: string, to: number): void => {
    if (to < 0 || to >= order.length || order[to] === key) return;
    focused.current = document.activeElement;
    onChange(order.filter((other) => other !== key).toSpliced(to, 0, key));
    news.value = fill(exerciseText.moved, { number: to + 1, total: order.length });
  };
  const grab = (event: PointerEvent, key: string): void => {
    const target = event.target as Element;
    // A finger must be able to scroll past the list, so only the grip takes it.
    if (target.closest('button') || (event.pointerType === 'touch' && !target.closest('.grip'))) return;
    list.current?.setPointerCapture(event.pointerId);
    dragged.value = key;
  };
  const drag = ({ clientY }: PointerEvent): void => {
    if (!dragged.value || !list.current) return;
    const others = [...list.current.children].filter((_, index) => order[index] !== dragged.value);
    const middles = others.map((item) => item.getBoundingClientRect()).map(({ top, height }) => top + height / 2);
    move(dragged.value, middles.filter((middle) => middle < clientY).length);
  };
  const drop = (): void => {
    dragged.value = undefined;
  };

  return (
    <>
      <ol
        class="sortable"
        ref={list}
        aria-label={exerciseText.lines}
        onPointerMove={drag}
        onPointerUp={drop}
        onPointerCancel={drop}
      >
        {order.map((key, index) => {
          const line = (data.lines[key] ?? '').trim();
          return (
            <li
              key={key}
              data-line={key}
              class={key === dragged.value ? 'is-dragged' : undefined}
              onPointerDown={(event) => grab(event, key)}
            >
              <span class="grip">
                <Icon name="grip" />
              </span>
              <OrderedLines data={data} order={[key]} />
              <IconButton icon="up" label={fill(exerciseText.moveUp, { line })} onClick={() => move(key, index - 1)} />
              <IconButton
                icon="down"
                label={fill(exerciseText.moveDown, { line })}
                onClick={() => move(key, index + 1)}
              />
            </li>
          );
        })}
      </ol>
      <p class="visually-hidden" role="status">
        {news.value}
      </p>
    </>
  );
}
