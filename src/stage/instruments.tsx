import { type Signal, useComputed, useSignal, useSignalEffect } from '@preact/signals';
import type { ComponentChildren, JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { stageText } from '#text/stage.ts';
import { Console } from './console.tsx';
import { useModule } from './hooks.ts';
import { NoFish } from './inspector/no-fish.tsx';
import { OrderPlot } from './order-plot.tsx';
import type { Player } from './player.ts';
import { Sliders } from './sliders.tsx';
import { Tabs } from './tabs.tsx';

/** Fetched when a fish is first chosen. */
function Inspector({ player }: { player: Player }): JSX.Element {
  const { module } = useModule(() => import('./inspector/inspector.tsx'), player.selectedFish.value !== undefined);
  return module ? <module.Inspector player={player} /> : <NoFish player={player} isGone={false} />;
}

const PANELS = { sliders: Sliders, inspect: Inspector, plot: OrderPlot, console: Console };
type Panel = keyof typeof PANELS;

interface Props {
  player: Player;
  hasSliders?: boolean;
  /** Stands under the plot. */
  plotAction?: ComponentChildren;
  /** Counts the results that have come beside it. A panel gives way to each, until it is picked again. */
  results?: number | undefined;
  /** One more panel, which stands first. Its owner says when it is open. */
  guest?: { label: string; panel: ComponentChildren; isOpen: Signal<boolean> } | undefined;
}

/** The panels under a tank. Until one is picked, the one with something to show is open. */
export function Instruments(props: Props): JSX.Element {
  const { player, hasSliders = true, results = 0, guest, plotAction } = props;
  const latest = useRef(props);
  latest.current = props;
  const picked = useSignal<{ panel: Panel | undefined; after: number } | undefined>(undefined);
  const pick = (key: Panel | 'guest'): void => {
    picked.value = { panel: key === 'guest' ? undefined : key, after: latest.current.results ?? 0 };
    if (latest.current.guest) latest.current.guest.isOpen.value = key === 'guest';
  };
  const hasLogged = useComputed(() => player.log.value.lines.length > 0);
  const hasButtons = useComputed(() => Boolean(player.frame.value?.p5?.buttons.length));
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
      : player.sliders.value.length > 0 || hasButtons.value
        ? 'sliders'
        : 'inspect';
  const own = picked.value?.panel ?? likeliest;
  const Shown: typeof OrderPlot = PANELS[own];
  const shownGuest = guest?.isOpen.value ? guest : undefined;
  const tabs = keys.map((key) => ({
    key,
    label: <span class={key === 'console' && hasLogged.value ? 'has-news' : undefined}>{stageText[key]}</span>,
  }));
  return (
    <div
      class="instruments"
      data-panel={shownGuest ? undefined : own}
      data-picked={picked.value?.after === results ? '' : undefined}
    >
      <div class="pane-bar">
        <Tabs<Panel | 'guest'>
          label={stageText.instruments}
          tabs={guest ? [{ key: 'guest', label: guest.label }, ...tabs] : tabs}
          current={shownGuest ? 'guest' : own}
          onPick={pick}
        />
      </div>
      <div
        class="instrument"
        role="tabpanel"
        tabIndex={shownGuest && 0}
        aria-label={shownGuest?.label ?? stageText[own]}
      >
        {shownGuest ? shownGuest.panel : <Shown player={player} action={plotAction} />}
      </div>
    </div>
  );
}
