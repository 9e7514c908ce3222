import type { JSX } from 'preact';
import { useEffect, useMemo } from 'preact/hooks';
import { stageText } from '#text/stage.ts';
import type { Program } from '../runner/program.ts';
import type { SliderState } from '../runner/protocol.ts';
import { prefersStillness, useModule } from '../stage/hooks.ts';
import { OrderPlot } from '../stage/order-plot.tsx';
import { Player } from '../stage/player.ts';
import { slidersInMemory } from '../stage/slider-store.ts';
import { Sliders } from '../stage/sliders.tsx';
import { Tank } from '../stage/tank.tsx';
import { PlayButton, Transport } from '../stage/transport.tsx';
import type { Size } from '../stage/viewport.ts';

interface Props {
  program: Program;
  description: string;
  size: Size;
  sliders: SliderState[];
  hasPlot?: boolean;
}

function usePlayer({ program, sliders }: Props): Player {
  const player = useMemo(() => new Player(slidersInMemory(), sliders), []);
  useEffect(() => {
    player.run(program, !prefersStillness());
    return () => player.close();
  }, []);
  return player;
}

/** One of the course's own programs, with its sliders. It runs in the sandbox too, so it can be inspected and rewound. */
export function LiveSketch(props: Props): JSX.Element {
  const { description, size, sliders, hasPlot } = props;
  const player = usePlayer(props);
  const isInspecting = player.selectedFish.value !== undefined;
  const inspector = useModule(() => import('../stage/inspector/inspector.tsx'), isInspecting).module;
  return (
    <div class="sketch" data-state={player.state.value}>
      <Tank player={player} description={description} size={size}>
        {player.fault.value && <p class="tank-notice">{stageText.stopped}</p>}
      </Tank>
      <Transport player={player} />
      {isInspecting && <div class="instrument">{inspector && <inspector.Inspector player={player} />}</div>}
      {sliders.length > 0 && <Sliders player={player} />}
      {hasPlot && <OrderPlot player={player} />}
    </div>
  );
}

/** A tank that fills whatever it is put in, behind other things. */
export function Backdrop(props: Props): JSX.Element {
  const player = usePlayer(props);
  return (
    <Tank player={player} description={props.description} size={props.size} isBackdrop>
      <PlayButton player={player} />
    </Tank>
  );
}
