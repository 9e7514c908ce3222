import type { JSX } from 'preact';
import { stageText } from '#text/stage.ts';
import { fill } from '../../i18n/template.ts';
import { UNTRANSLATED } from '../../i18n/untranslated.ts';
import { type FieldValue, type FishTrace, traceOf } from '../../runner/trace.ts';
import { IconButton } from '../icon.tsx';
import { formatNumber, formatPoint } from '../numbers.ts';
import type { Inspectable } from '../playable.ts';
import { arrowSettingsOf } from './arrow-settings.ts';
import { NoFish } from './no-fish.tsx';
import { selectNeighbouringFish } from './selection.ts';
import { type Returned, returnedBy } from './steering.ts';
import { SteeringSum } from './steering-sum.tsx';

/** The library's rules that are zero in most tanks. They get a row only when they have something to say. */
const SELDOM_USED = ['flee', 'chase', 'avoidObstacles'];

function formatField(value: FieldValue): string {
  if (typeof value === 'string') return value;
  if (typeof value === 'number') return formatNumber(value);
  return 'items' in value ? fill(stageText.listOf, { count: value.items }) : formatPoint(value);
}

/** The selected fish in numbers, for the frame on show. */
export function Inspector({ player }: { player: Inspectable }): JSX.Element {
  const id = player.selectedFish.value;
  const frame = id === undefined ? undefined : player.frame.value;
  const trace = frame && id !== undefined ? traceOf(frame, id) : undefined;
  const letGo = (): void => {
    player.selectedFish.value = undefined;
  };
  if (!trace) return <NoFish player={player} isGone={frame !== undefined} />;
  return (
    <div class="inspector">
      <header>
        <strong {...UNTRANSLATED} aria-live="polite">
          {fill(stageText.fishName, { className: trace.className, id: trace.id })}
        </strong>
        {trace.sight > 0 && <span>{fill(stageText.sees, { count: trace.neighbours.length + trace.foes.length })}</span>}
        <IconButton icon="left" label={stageText.previousFish} onClick={() => selectNeighbouringFish(player, -1)} />
        <IconButton icon="right" label={stageText.nextFish} onClick={() => selectNeighbouringFish(player, 1)} />
        <IconButton icon="cross" label={stageText.closeInspector} onClick={letGo} />
      </header>
      <Numbers player={player} trace={trace} />
    </div>
  );
}

function ArrowControls({ player }: { player: Inspectable }): JSX.Element {
  const { showsAll, zoom } = arrowSettingsOf(player);
  const zoomBy = (factor: number) => (): void => {
    zoom.value *= factor;
  };
  const toggle = (): void => {
    showsAll.value = !showsAll.value;
  };
  return (
    <div class="arrow-controls">
      <label>
        <input type="checkbox" checked={showsAll.value} onChange={toggle} /> {stageText.allArrows}
      </label>
      <IconButton icon="minus" label={stageText.shorterArrows} onClick={zoomBy(0.5)} />
      <IconButton icon="plus" label={stageText.longerArrows} onClick={zoomBy(2)} />
    </div>
  );
}

function Numbers({ player, trace }: { player: Inspectable; trace: FishTrace }): JSX.Element {
  const returned = returnedBy(trace).filter(
    ({ owner, method, vector }) => !(owner === 'Fish' && SELDOM_USED.includes(method) && vector.length() === 0),
  );
  const point = (call: Returned | undefined): void => {
    player.pointedAt.value = call;
  };
  return (
    <>
      <SteeringSum trace={trace} onPoint={point} />
      <div class="inspector-tables">
        <ArrowControls player={player} />
        <table>
          <caption>{returned.length > 0 ? stageText.returned : stageText.nothingReturned}</caption>
          <tbody {...UNTRANSLATED}>
            {returned.map((call) => (
              <tr class={`ink-${call.ink}`} onPointerEnter={() => point(call)} onPointerLeave={() => point(undefined)}>
                <th scope="row">
                  <dfn
                    // biome-ignore lint/a11y/noNoninteractiveTabindex: focus is how the keyboard points at a method
                    tabIndex={0}
                    title={`${call.owner}.${call.method}`}
                    onFocus={() => point(call)}
                    onBlur={() => point(undefined)}
                  >
                    {call.method}
                  </dfn>
                </th>
                <td>{formatPoint(call.vector)}</td>
              </tr>
            ))}
          </tbody>
        </table>
        <table>
          <caption>{stageText.fields}</caption>
          <tbody {...UNTRANSLATED}>
            {trace.fields.map(({ name, value }) => (
              <tr>
                <th scope="row">{name}</th>
                <td>{formatField(value)}</td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </>
  );
}
