import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { raceText as text } from '#text/race.ts';
import { fill } from '../../i18n/template.ts';
import { connect } from '../engine/connection.ts';
import { figure } from '../rounding.ts';
import { type Heat, mostFish, RACE_COUNTS, RUNNERS, runHeats, STEP_MS } from './heats.ts';
import './race.css';

/** The bars span these powers of ten, in milliseconds. */
const [SHORTEST, LONGEST] = [-3, 5];

function shareOf(milliseconds: number): number {
  return Math.max(0.01, Math.min(1, (Math.log10(milliseconds) - SHORTEST) / (LONGEST - SHORTEST)));
}

function timeOf({ milliseconds, isEstimate }: Heat): string {
  const isLong = milliseconds >= 1000;
  const time = fill(isLong ? text.seconds : text.milliseconds, {
    time: { written: figure(milliseconds / (isLong ? 1000 : 1)) },
  });
  return isEstimate ? fill(text.estimate, { time }) : time;
}

/** All pairs, the grid and the kernel, timed on the reader's own computer. */
export function Race(): JSX.Element {
  const state = useSignal<'idle' | 'racing' | 'done' | 'failed'>('idle');
  const heats = useSignal<Heat[]>([]);

  const race = async (): Promise<void> => {
    if (state.value === 'racing') return;
    const fail = (): void => {
      state.value = 'failed';
    };
    heats.value = [];
    state.value = 'racing';
    const { work, close } = connect(fail);
    try {
      const hasKernel = await work.canRunKernel();
      const runners = RUNNERS.filter((runner) => hasKernel || runner !== 'kernel');
      for await (const heat of runHeats(runners, (runner, count) => work.timeRunner(runner, count))) {
        heats.value = [...heats.value, heat];
      }
      state.value = 'done';
    } catch {
      fail();
    }
    close();
  };

  const verdict = (): string => {
    const [pairs = 0, grid = 0, kernel] = RUNNERS.map((runner) => mostFish(runner, heats.value));
    const ofKernel = kernel ? fill(text.kernelVerdict, { kernel: { written: figure(kernel) } }) : text.noKernel;
    return `${fill(text.verdict, { pairs: { written: figure(pairs) }, grid: { written: figure(grid) } })} ${ofKernel}`;
  };

  return (
    <div class="race board water" data-race={state.value} style={{ '--limit': shareOf(STEP_MS) }}>
      <table>
        <caption class="visually-hidden">{text.caption}</caption>
        <thead>
          <tr>
            <th scope="col">{text.fish}</th>
            <th scope="col">{text.method}</th>
            <th scope="col" class="race-limit">
              <span class="visually-hidden">{text.time}</span>
              <span aria-hidden="true">{text.limit}</span>
            </th>
          </tr>
        </thead>
        {RACE_COUNTS.map((count) => (
          <tbody>
            {RUNNERS.map((runner, index) => (
              <tr class={`ink-own-${index + 1}`}>
                {index === 0 && (
                  <th scope="rowgroup" rowSpan={RUNNERS.length}>
                    {figure(count)}
                  </th>
                )}
                <th scope="row">{text.runners[runner]}</th>
                <Lane heat={heats.value.find((heat) => heat.runner === runner && heat.count === count)} />
              </tr>
            ))}
          </tbody>
        ))}
      </table>
      <div class="board-footer">
        <button type="button" class="button is-primary" aria-disabled={state.value === 'racing'} onClick={race}>
          {state.value === 'done' ? text.again : text.start}
        </button>
        <p role="status">{state.value === 'done' ? verdict() : text[state.value]}</p>
      </div>
    </div>
  );
}

function Lane({ heat }: { heat: Heat | undefined }): JSX.Element {
  const share = heat ? shareOf(heat.milliseconds) : 0;
  return (
    <td class="race-lane" style={{ '--share': share }}>
      <i class={heat?.isEstimate ? 'is-estimate' : undefined} />
      <span>{heat && timeOf(heat)}</span>
    </td>
  );
}
