import type { JSX } from 'preact';
import { stageText } from '../../i18n/stage.ts';
import { fill } from '../../i18n/template.ts';
import { Vector } from '../../library/vector.ts';
import { shortest } from '../../library/wrapping.ts';
import type { Frame } from '../../runner/protocol.ts';
import { fishIn, traceOf } from '../../runner/trace.ts';
import { roundScale, vectorOf } from '../kit/geometry.ts';
import { Arrows, Thread, Zone } from '../kit/marks.tsx';
import type { Inspectable } from '../playable.ts';
import { toScreen, type Viewport } from '../viewport.ts';
import { isDrawable, type Returned, returnedBy } from './steering.ts';

const LONGEST_ARROW = 110;
/** A vector that is no steering force, such as a velocity, shows only its direction. */
const POINTER_LENGTH = 34;
/** Steps back that the scale looks at, so that it does not change on every step. */
const RECENT = [0, 4, 8, 12, 16, 20];

const isSteering = ({ isTerm, method }: Returned): boolean => isTerm || method === 'steer';

function arrowScale(player: Inspectable, frame: Frame, id: number, viewport: Viewport): number {
  const lengths = (player.state.value === 'running' ? RECENT : [0]).flatMap((back) => {
    const trace = traceOf(back === 0 ? frame : (player.history.at(frame.step - back) ?? frame), id);
    const calls = trace ? returnedBy(trace) : [];
    return calls.filter((call) => isSteering(call) && isDrawable(call)).map(({ vector }) => vector.length());
  });
  return lengths.length === 0 ? 1 : roundScale(LONGEST_ARROW / viewport.scale / Math.max(...lengths));
}

/** Drawn over the tank: what the selected fish sees, and every vector that its methods returned. */
export function Overlay({ player, viewport }: { player: Inspectable; viewport: Viewport }): JSX.Element | null {
  const [frame, id] = [player.frame.value, player.selectedFish.value];
  const trace = frame && id !== undefined ? traceOf(frame, id) : undefined;
  if (!frame || !trace || !Number.isFinite(trace.position.x + trace.position.y)) return null;

  const centre = vectorOf(toScreen(viewport, trace.position));
  const ring = Math.max(6, trace.size * 0.6 * viewport.scale) || 6;
  const halfRing = (side: number): string => `a${ring} ${ring} 0 0 0 ${2 * side * ring} 0`;
  const places = new Map(fishIn(frame).map((fish) => [fish.id, fish.position]));
  const threadsTo = (ids: number[], ink: string): JSX.Element[] =>
    ids.flatMap((other) => {
      const place = places.get(other);
      if (!place) return [];
      const { x, y } = vectorOf(place).minus(vectorOf(trace.position));
      const offset = frame.wraps ? new Vector(shortest(x, frame.width), shortest(y, frame.height)) : new Vector(x, y);
      return <Thread from={centre} to={centre.plus(offset.times(viewport.scale))} ink={ink} />;
    });

  const scale = arrowScale(player, frame, trace.id, viewport);
  const calls = returnedBy(trace).filter(isDrawable);
  const arrows = calls
    // A limit that changed nothing returns what the next one does. One arrow will do for both.
    .filter((call, index) => call.method !== 'limitTurn' || !calls[index + 1]?.vector.equals(call.vector))
    .map((call) => ({
      ...call,
      from: centre,
      to: centre.plus(
        isSteering(call) ? call.vector.times(scale * viewport.scale) : call.vector.withLength(POINTER_LENGTH),
      ),
      label: call.method,
      isThin: !call.isTerm,
      isDashed: !isSteering(call),
    }));

  return (
    <svg class="overlay" viewBox={`0 0 ${viewport.width} ${viewport.height}`} aria-hidden="true">
      {/* Dims all but the selected fish, so that the arrows can be read in a crowd. */}
      <path
        class="overlay-shade"
        d={`M0 0H${viewport.width}V${viewport.height}H0ZM${centre.x - ring} ${centre.y}${halfRing(1)}${halfRing(-1)}`}
      />
      {trace.sight > 0 && trace.sight < Infinity && (
        <Zone centre={centre} radius={trace.sight * viewport.scale} angle={trace.sightAngle} facing={trace.velocity} />
      )}
      {trace.protectedZone > 0 && (
        <Zone centre={centre} radius={trace.protectedZone * viewport.scale} ink="separation" />
      )}
      {threadsTo(trace.neighbours, 'quiet')}
      {threadsTo(trace.foes, 'danger')}
      <circle class="overlay-ring" cx={centre.x} cy={centre.y} r={ring} />
      <Arrows
        arrows={arrows}
        box={viewport}
        onPoint={(arrow) => {
          player.pointedAt.value = arrow;
        }}
      />
      {calls.some(isSteering) && (
        <text class="overlay-scale" x="10" y={viewport.height - 10}>
          {fill(stageText.magnified, { scale })}
        </text>
      )}
    </svg>
  );
}
