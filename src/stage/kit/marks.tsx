import type { ComponentChildren, JSX } from 'preact';
import { degrees, radians } from '../../library/angles.ts';
import { Vector } from '../../library/vector.ts';
import { isProjected } from '../../routing/routes.ts';
import type { Point } from '../../runner/protocol.ts';
import type { Size } from '../viewport.ts';
import { type ArrowSpec, placeLabels, type Taken, vectorOf } from './geometry.ts';

// The pieces that every figure and overlay is drawn from. Sizes are in the figure's own units, about a pixel each.

export const FISH_BODY = 'M50 0C36 22 0 22-26 4L-54 17L-45 0L-54-17L-26-4C0-22 36-22 50 0Z';
export const HUNTER_FINS = 'M26 0L-6 34L6 0L-6-34Z';

interface FishMarkProps {
  position: Point;
  velocity: Point;
  kind?: 'me' | 'counted' | 'ignored' | 'hunter' | 'food';
  size?: number;
}

export function FishMark({ position, velocity, kind = 'counted', size = 34 }: FishMarkProps): JSX.Element {
  if (kind === 'food') return <circle class="food-mark" cx={position.x} cy={position.y} r={size / 6} />;
  const turn = degrees(vectorOf(velocity).heading());
  return (
    <g
      class={`fish-mark is-${kind}`}
      transform={`translate(${position.x} ${position.y}) rotate(${turn}) scale(${size / 100})`}
    >
      {kind === 'hunter' && <path d={HUNTER_FINS} />}
      <path d={FISH_BODY} />
      <circle cx="32" cy="-3" r="3.5" />
    </g>
  );
}

export function Label({
  at,
  ink = 'quiet',
  children,
}: {
  at: Point;
  ink?: string;
  children: ComponentChildren;
}): JSX.Element {
  return (
    <text class={`mark-label ink-${ink}`} x={at.x} y={at.y}>
      {children}
    </text>
  );
}

function ArrowShape({ from, to, isDashed, isThin }: ArrowSpec): JSX.Element {
  const along = vectorOf(to).minus(vectorOf(from));
  const length = along.length();
  if (length < 1) return <circle class="arrow-head" cx={to.x} cy={to.y} r="3.5" />;
  const head = Math.min(isThin ? 8 : 12, length * 0.7);
  const neck = length - head;
  return (
    <g transform={`translate(${from.x} ${from.y}) rotate(${degrees(along.heading())})`}>
      <line class="arrow-reach" x2={length} />
      <line class={`arrow-shaft${isDashed ? ' is-dashed' : ''}${isThin ? ' is-thin' : ''}`} x2={neck} />
      <path class="arrow-head" d={`M${length} 0L${neck} ${head * 0.45}V${-head * 0.45}Z`} />
    </g>
  );
}

interface ArrowsProps<Arrow extends ArrowSpec> {
  arrows: Arrow[];
  box: Size;
  /** What no label may cover. */
  taken?: Taken[];
  /** About how many of its units the drawing has for each pixel of a slide. Its labels are larger there. */
  unitsOnSlide?: number;
  /** Called with the arrow under the pointer, and with nothing when it leaves. */
  onPoint?: ((arrow: Arrow | undefined) => void) | undefined;
}

/** Arrows with labels that keep clear of each other. */
export function Arrows<Arrow extends ArrowSpec>({
  arrows,
  box,
  taken,
  unitsOnSlide = 0.8,
  onPoint,
}: ArrowsProps<Arrow>): JSX.Element {
  const places = placeLabels(arrows, box, taken, isProjected ? (20 / 13) * unitsOnSlide : 1);
  const pointing = (arrow: Arrow): JSX.SVGAttributes<SVGGElement> =>
    onPoint ? { onPointerEnter: () => onPoint(arrow), onPointerLeave: () => onPoint(undefined) } : {};
  // Labels go on top of all the arrows, not only their own.
  return (
    <g class={onPoint ? 'arrows is-pointable' : 'arrows'}>
      {arrows.map((arrow) => (
        <g class={`ink-${arrow.ink}`} data-arrow={arrow.label} {...pointing(arrow)}>
          <ArrowShape {...arrow} />
        </g>
      ))}
      {arrows.map((arrow, index) => (
        <g {...pointing(arrow)}>
          <Label at={places[index] ?? arrow.to} ink={arrow.ink}>
            {arrow.label}
          </Label>
        </g>
      ))}
    </g>
  );
}

interface ZoneProps {
  centre: Point;
  radius: number;
  ink?: string;
  /** In degrees, about `facing`. */
  angle?: number;
  facing?: Point;
}

/** A circle, or with `angle` the part of it that a fish can see. */
export function Zone({ centre, radius, ink = 'quiet', angle = 360, facing = Vector.zero }: ZoneProps): JSX.Element {
  const heading = vectorOf(facing).heading();
  if (angle >= 360 || vectorOf(facing).length() === 0) {
    return <circle class={`zone ink-${ink}`} cx={centre.x} cy={centre.y} r={radius} />;
  }
  const [from, to] = [-1, 1].map((side) => {
    const { x, y } = Vector.fromAngle(heading + radians((side * angle) / 2), radius).plus(vectorOf(centre));
    return `${x} ${y}`;
  });
  return (
    <path
      class={`zone ink-${ink}`}
      d={`M${centre.x} ${centre.y}L${from}A${radius} ${radius} 0 ${Number(angle > 180)} 1 ${to}Z`}
    />
  );
}

/** A thin line that shows who is connected to what. */
export function Thread({ from, to, ink = 'quiet' }: { from: Point; to: Point; ink?: string }): JSX.Element {
  return <line class={`thread ink-${ink}`} x1={from.x} y1={from.y} x2={to.x} y2={to.y} />;
}

/** The way that something has swum. */
export function Trail({ points, ink }: { points: Point[]; ink?: string }): JSX.Element {
  return (
    <polyline class={ink ? `trail ink-${ink}` : 'trail'} points={points.map(({ x, y }) => `${x},${y}`).join(' ')} />
  );
}

/** Squared paper, with a line through `origin`. */
export function Grid({ box, every, origin = Vector.zero }: { box: Size; every: number; origin?: Point }): JSX.Element {
  const lines = (size: number, through: number): number[] =>
    Array.from({ length: Math.ceil(size / every) }, (_, index) => (through % every) + index * every);
  const upright = lines(box.width, origin.x).map((x) => `M${x} 0V${box.height}`);
  const level = lines(box.height, origin.y).map((y) => `M0 ${y}H${box.width}`);
  return <path class="grid-lines" d={[...upright, ...level].join('')} />;
}
