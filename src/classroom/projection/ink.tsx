import { signal } from '@preact/signals';
import type { JSX } from 'preact';

export type Tool = 'spotlight' | 'pen';

/** The spotlight and the pen, and what has been drawn on each step. */
export class Ink {
  readonly tool = signal<Tool | undefined>(undefined);
  /** By step. Points are in hundredths of the window, so they stay in place on a full screen. */
  readonly strokes = signal<Record<number, string[]>>({});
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

  draw(step: number, change: (strokes: string[]) => string[]): void {
    this.strokes.value = { ...this.strokes.value, [step]: change(this.strokes.value[step] ?? []) };
  }
}

function Spotlight({ ink }: { ink: Ink }): JSX.Element {
  return <div class="spotlight" style={ink.pointer.value} />;
}

/** Lies over the slide. Only the pen takes the pointer: under the spotlight, all can still be dragged and clicked. */
export function InkLayer({ ink, step }: { ink: Ink; step: number }): JSX.Element {
  const pointOf = ({ clientX, clientY }: PointerEvent): string =>
    `${((100 * clientX) / innerWidth).toFixed(2)},${((100 * clientY) / innerHeight).toFixed(2)}`;
  const begin = (event: JSX.TargetedPointerEvent<SVGSVGElement>): void => {
    event.currentTarget.setPointerCapture(event.pointerId);
    ink.draw(step, (strokes) => [...strokes, `${pointOf(event)} ${pointOf(event)}`]);
  };
  const carryOn = (event: JSX.TargetedPointerEvent<SVGSVGElement>): void => {
    if (event.currentTarget.hasPointerCapture(event.pointerId))
      ink.draw(step, (strokes) => [...strokes.slice(0, -1), `${strokes.at(-1) ?? ''} ${pointOf(event)}`]);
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
      >
        {ink.strokes.value[step]?.map((points) => (
          <polyline points={points} />
        ))}
      </svg>
    </>
  );
}
