import { useComputed, useSignal, useSignalEffect } from '@preact/signals';
import type { JSX } from 'preact';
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

/** The panels under a tank. Until one is picked, the one with something to show is open. */
export function Instruments({ player, hasSliders = true }: { player: Player; hasSliders?: boolean }): JSX.Element {
  const picked = useSignal<Panel | undefined>(undefined);
  const hasLogged = useComputed(() => player.log.value.lines.length > 0);
  useSignalEffect(() => {
    if (player.selectedFish.value !== undefined) picked.value = 'inspect';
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
    <div class="instruments" data-picked={picked.value}>
      <div class="pane-bar">
        <Tabs
          label={stageText.instruments}
          tabs={tabs}
          current={current}
          onPick={(key) => {
            picked.value = key;
          }}
        />
      </div>
      <div class="instrument" role="tabpanel" aria-label={stageText[current]}>
        <Shown player={player} />
      </div>
    </div>
  );
}
