import { signal, useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';

export type Tool = 'spotlight' | 'pen';

interface Stroke {
  /** In hundredths of the window, so that they stay in place on a full screen. */
  points: string;
  /** What it was drawn on, if that scrolls, and where it began in that box's content, in pixels. */
  on?: { box: Element; scrollTop: number; depth: number } | undefined;
}

/** The spotlight and the pen, and what has been drawn on each step. */
export class Ink {
  readonly tool = signal<Tool | undefined>(undefined);
  /** By step. */
  readonly strokes = signal<Record<number, Stroke[]>>({});
  /** Followed all the time, so that the spotlight starts where the mouse is. */
  readonly pointer = signal({ '--x': '50%', '--y': '50%' });

  constructor() {
    const follow = ({ clientX, clientY }: PointerEvent): void => {
      this.pointer.value = { '--x': `${clientX}px`, '--y': `${clientY}px` };
    };
    for (const type of ['pointermove', 'pointerdown'] as const) addEventListener(type, follow, { capture: true });
  }

  toggle(tool: Tool): void {
    this.tool.value = this.tool.value === tool ? undefined : tool;
  }

  draw(step: number, change: (strokes: Stroke[]) => Stroke[]): void {
    this.strokes.value = { ...this.strokes.value, [step]: change(this.strokes.value[step] ?? []) };
  }
}

function Spotlight({ ink }: { ink: Ink }): JSX.Element {
  return <div class="spotlight" style={ink.pointer.value} />;
}

function scrollingBoxAt({ clientX, clientY }: MouseEvent): Element | undefined {
  return document
    .elementsFromPoint(clientX, clientY)
    .find((one) => one.scrollHeight > one.clientHeight + 1 && getComputedStyle(one).overflowY === 'auto');
}

/** A stroke under a line of code stays under that line, and leaves the view with it. */
function Line({ stroke: { points, on } }: { stroke: Stroke }): JSX.Element | null {
  const shift = useSignal(0);
  useEffect(() => {
    const follow = (): void => {
      shift.value = on ? on.scrollTop - on.box.scrollTop : 0;
    };
    follow();
    on?.box.addEventListener('scroll', follow);
    return () => on?.box.removeEventListener('scroll', follow);
  }, [on]);
  const top = on ? on.depth - on.scrollTop + shift.value : 0;
  if (on && shift.value !== 0 && (top < 0 || top > on.box.clientHeight)) return null;
  return <polyline points={points} transform={`translate(0 ${(100 * shift.value) / innerHeight})`} />;
}

/** Lies over the slide. Only the pen takes the pointer: under the spotlight, all can still be dragged and clicked. */
export function InkLayer({ ink, step }: { ink: Ink; step: number }): JSX.Element {
  const pointOf = ({ clientX, clientY }: PointerEvent): string =>
    `${((100 * clientX) / innerWidth).toFixed(2)},${((100 * clientY) / innerHeight).toFixed(2)}`;
  const begin = (event: JSX.TargetedPointerEvent<SVGSVGElement>): void => {
    event.currentTarget.setPointerCapture(event.pointerId);
    const box = scrollingBoxAt(event);
    const on = box && {
      box,
      scrollTop: box.scrollTop,
      depth: event.clientY - box.getBoundingClientRect().top + box.scrollTop,
    };
    ink.draw(step, (strokes) => [...strokes, { points: `${pointOf(event)} ${pointOf(event)}`, on }]);
  };
  const carryOn = (event: JSX.TargetedPointerEvent<SVGSVGElement>): void => {
    if (event.currentTarget.hasPointerCapture(event.pointerId))
      ink.draw(step, (strokes) =>
        strokes.map((one) => (one === strokes.at(-1) ? { ...one, points: `${one.points} ${pointOf(event)}` } : one)),
      );
  };
  return (
    <>
      {ink.tool.value === 'spotlight' && <Spotlight ink={ink} />}
      <svg
        class="ink"
        data-tool={ink.tool.value}
        viewBox="0 0 100 100"
        preserveAspectRatio="none"
        aria-hidden="true"
        onPointerDown={begin}
        onPointerMove={carryOn}
        onWheel={(event) => scrollingBoxAt(event)?.scrollBy(0, event.deltaY)}
      >
        {ink.strokes.value[step]?.map((stroke) => (
          <Line stroke={stroke} />
        ))}
      </svg>
    </>
  );
}
