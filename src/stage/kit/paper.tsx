import type { Signal } from '@preact/signals';
import type { ComponentChildren, JSX } from 'preact';
import { Vector } from '../../library/vector.ts';
import { Board } from './board.tsx';
import type { ArrowSpec } from './geometry.ts';
import { Handle } from './handle.tsx';
import { Arrows, Grid } from './marks.tsx';

const BOX = { width: 512, height: 288 };
const SQUARE = 32;

/** Something to drag from square to square. With `from`, its value is the arrow from there. */
export interface PaperHandle {
  value: Signal<Vector>;
  label: string;
  from?: Vector;
  ink?: string;
}

interface Props {
  description: string;
  /** The square that is (0, 0), counted from the top left corner. */
  origin: Vector;
  /** In squares. */
  arrows: ArrowSpec[];
  handles: PaperHandle[];
  footer: ComponentChildren;
  /** Anything else to draw. `place` turns squares into the board's units. */
  under?(place: (point: Vector) => Vector, square: number): ComponentChildren;
}

/** Squared paper for figures about vectors. Everything snaps to whole squares, so the sums can be done in the head. */
export function Paper({ description, origin, arrows, handles, footer, under }: Props): JSX.Element {
  const place = ({ x, y }: { x: number; y: number }): Vector => new Vector(x, y).plus(origin).times(SQUARE);
  return (
    <Board box={BOX} description={description} footer={footer}>
      <Grid box={BOX} every={SQUARE} />
      {under?.(place, SQUARE)}
      <Arrows box={BOX} arrows={arrows.map((arrow) => ({ ...arrow, from: place(arrow.from), to: place(arrow.to) }))} />
      {handles.map(({ value, label, from = Vector.zero, ink = 'plain' }) => {
        const tip = place(from.plus(value.value));
        // A tip that is pushed off the paper by another handle must stay within reach.
        const at = new Vector(Math.max(0, Math.min(BOX.width, tip.x)), Math.max(0, Math.min(BOX.height, tip.y)));
        const snap = (to: Vector): void => {
          const { x, y } = to.dividedBy(SQUARE).minus(origin).minus(from);
          value.value = new Vector(Math.round(x) || 0, Math.round(y) || 0);
        };
        return <Handle at={at} label={label} ink={ink} keyStep={SQUARE} onMove={snap} />;
      })}
    </Board>
  );
}
