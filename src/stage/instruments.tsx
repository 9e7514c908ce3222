import { useComputed, useSignal, useSignalEffect } from '@preact/signals';
import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { stageText } from '../i18n/stage.ts';
import { Console } from './console.tsx';
import { useModule } from './hooks.ts';
import { OrderPlot } from './order-plot.tsx';
import type { Player } from './player.ts';
import { Sliders } from './sliders.tsx';
import { Tabs } from './tabs.tsx';

/** Fetched when it is first shown. */
function Inspector({ player }: { player: Player }): JSX.Element | null {
  const { module } = useModule(() => import('./inspector/inspector.tsx'));
  return module ? <module.Inspector player={player} /> : null;
}

const PANELS = { sliders: Sliders, inspect: Inspector, plot: OrderPlot, console: Console };
type Panel = keyof typeof PANELS;

interface Props {
  player: Player;
  hasSliders?: boolean;
  /** Counts the results that have come beside it. A panel gives way to each, until it is picked again. */
  results?: number | undefined;
}

/** The panels under a tank. Until one is picked, the one with something to show is open. */
export function Instruments({ player, hasSliders = true, results = 0 }: Props): JSX.Element {
  const pickedAfter = useSignal<number | undefined>(undefined);
  const latest = useRef(results);
  latest.current = results;
  const pick = (key: Panel): void => {
    picked.value = key;
    pickedAfter.value = latest.current;
  };
  const picked = useSignal<Panel | undefined>(undefined);
  const hasLogged = useComputed(() => player.log.value.lines.length > 0);
  useSignalEffect(() => {
    if (player.selectedFish.value !== undefined) pick('inspect');
  });
  const isLeftOut = {
    sliders: !hasSliders,
    inspect: false,
    plot: 'beforeOrder' in document.body.dataset,
    console: false,
  };
  const keys = (Object.keys(PANELS) as Panel[]).filter((key) => !isLeftOut[key]);
  const likeliest = !hasSliders
    ? 'plot'
    : hasLogged.value
      ? 'console'
      : player.sliders.value.length > 0
        ? 'sliders'
        : 'inspect';
  const current = picked.value ?? likeliest;
  const Shown = PANELS[current];
  const tabs = keys.map((key) => ({
    key,
    label: <span class={key === 'console' && hasLogged.value ? 'has-news' : undefined}>{stageText[key]}</span>,
  }));
  return (
    <div class="instruments" data-picked={pickedAfter.value === results ? '' : undefined}>
      <div class="pane-bar">
        <Tabs label={stageText.instruments} tabs={tabs} current={current} onPick={pick} />
      </div>
      <div class="instrument" role="tabpanel" aria-label={stageText[current]}>
        <Shown player={player} />
      </div>
    </div>
  );
}
