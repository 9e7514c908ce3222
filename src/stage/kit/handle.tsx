import type { ComponentChildren, JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { figureText } from '#text/stage.ts';
import { Vector } from '../../library/vector.ts';
import type { Point } from '../../runner/protocol.ts';
import { vectorOf } from './geometry.ts';

interface Props {
  at: Point;
  label: string;
  onMove(to: Vector): void;
  ink?: string;
  /** How far an arrow key moves it. Dragging keeps to whole units. */
  keyStep?: number;
  /** What is dragged. Without children, it is a ring. */
  children?: ComponentChildren;
}

const KEYS: Record<string, Vector> = {
  ArrowLeft: new Vector(-1, 0),
  ArrowRight: new Vector(1, 0),
  ArrowUp: new Vector(0, -1),
  ArrowDown: new Vector(0, 1),
};
const EDGE = 12;

/** Something in a figure to move by mouse, finger or arrow keys. It cannot leave the figure. */
export function Handle({ at, label, onMove, ink = 'plain', keyStep = 8, children }: Props): JSX.Element {
  const group = useRef<SVGGElement>(null);
  const grip = useRef<Vector | undefined>(undefined);

  const pointerAt = ({ clientX, clientY }: PointerEvent): Vector =>
    vectorOf(new DOMPoint(clientX, clientY).matrixTransform(group.current?.getScreenCTM()?.inverse()));
  const moveTo = ({ x, y }: Point): void => {
    const { width = 0, height = 0 } = group.current?.ownerSVGElement?.viewBox.baseVal ?? {};
    const inside = (value: number, size: number): number => Math.round(Math.max(EDGE, Math.min(size - EDGE, value)));
    onMove(new Vector(inside(x, width), inside(y, height)));
  };

  return (
    // biome-ignore lint/a11y/noInteractiveElementToNoninteractiveRole: this role lets arrow keys past a screen reader
    <g
      ref={group}
      class={`handle ink-${ink}`}
      role="application"
      tabindex={0}
      aria-roledescription={figureText.handleRole}
      aria-label={`${label}. ${figureText.handleKeys}`}
      onPointerDown={(event) => {
        event.currentTarget.setPointerCapture(event.pointerId);
        grip.current = vectorOf(at).minus(pointerAt(event));
      }}
      onPointerMove={(event) => grip.current && moveTo(pointerAt(event).plus(grip.current))}
      onLostPointerCapture={() => {
        grip.current = undefined;
      }}
      // `touch-action` does nothing inside an SVG, and on the whole figure it would stop the page from scrolling.
      onTouchStart={(event) => event.preventDefault()}
      onKeyDown={(event) => {
        const way = KEYS[event.key];
        if (!way) return;
        event.preventDefault();
        moveTo(vectorOf(at).plus(way.times(keyStep)));
      }}
    >
      <circle class="handle-reach" cx={at.x} cy={at.y} r={children ? 24 : 20} />
      {children ?? <circle class="handle-ring" cx={at.x} cy={at.y} r="8" />}
    </g>
  );
}
