import type { JSX } from 'preact';
import { stageText } from '#text/stage.ts';
import { fill } from '../../i18n/template.ts';
import { Vector } from '../../library/vector.ts';
import { shortest } from '../../library/wrapping.ts';
import { fishIn, traceOf } from '../../runner/trace.ts';
import { vectorOf } from '../kit/geometry.ts';
import { Arrows, Thread, Zone } from '../kit/marks.tsx';
import type { Inspectable } from '../playable.ts';
import { toScreen, type Viewport } from '../viewport.ts';
import { arrowSettingsOf, steadyScale } from './arrow-settings.ts';
import { isDrawable, type Returned, returnedBy } from './steering.ts';

/** A longer arrow is cut to this many pixels, and its label says so. */
const LONGEST_ARROW = 150;
/** A vector that is no steering force, such as a velocity, shows only its direction. */
const POINTER_LENGTH = 34;

const isSteering = ({ isTerm, method }: Returned): boolean => isTerm || method === 'steer';

/** Drawn over the tank: what the selected fish sees, and the vectors that its rules returned. */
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

  const scale = steadyScale(player, frame, trace.id);
  const returned = returnedBy(trace).filter(isDrawable);
  // A fish with no rules, such as one whose `steer` does all the work, shows what that returned.
  const rules = returned.filter(returned.some(({ isTerm }) => isTerm) ? ({ isTerm }) => isTerm : isSteering);
  const calls = arrowSettingsOf(player).showsAll.value ? returned : rules;
  const drawn = ({ vector }: Returned): Vector => vector.times(scale * viewport.scale);
  const lines = Math.ceil(Math.min(ring, 40) / 15);
  const taken = Array.from({ length: 2 * lines - 1 }, (_, at) => ({
    x: centre.x,
    y: centre.y + (at - lines + 1) * 15,
    half: ring,
  }));
  const note = arrowSettingsOf(player).fitted && scale !== 1 ? fill(stageText.magnified, { scale }) : '';
  if (note) taken.push({ x: 10 + note.length * 3, y: viewport.height - 14, half: note.length * 3 });
  const arrows = calls
    // A limit that changed nothing returns what the next one does. One arrow will do for both.
    .filter((call, index) => call.method !== 'limitTurn' || !calls[index + 1]?.vector.equals(call.vector))
    .map((call) => ({
      ...call,
      from: centre,
      to: centre.plus(isSteering(call) ? drawn(call).limited(LONGEST_ARROW) : call.vector.withLength(POINTER_LENGTH)),
      label:
        isSteering(call) && drawn(call).length() > LONGEST_ARROW
          ? fill(stageText.cutShort, { method: call.method })
          : call.method,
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
        taken={taken}
        unitsOnSlide={1}
        onPoint={(arrow) => {
          player.pointedAt.value = arrow;
        }}
      />
      {note && (
        <text class="overlay-scale" x="10" y={viewport.height - 10}>
          {note}
        </text>
      )}
    </svg>
  );
}
