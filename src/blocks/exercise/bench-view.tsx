import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { Sliders } from '../../stage/sliders.tsx';
import { ShareButton } from '../sharing/share-button.tsx';
import type { Bench } from './bench.ts';
import { CheckButton, RunButton } from './buttons.tsx';
import { CheckReport } from './check-report.tsx';
import { EditorPane } from './editor-pane.tsx';
import { FileActions } from './file-actions.tsx';
import { Problems } from './problems.tsx';
import { SidePane } from './side-pane.tsx';

export { Bench } from './bench.ts';

/** Code and its feedback on one side, the tank on the other. */
export function BenchView({ bench }: { bench: Bench }): JSX.Element {
  const { data, exercise, checker } = bench;
  const root = useRef<HTMLDivElement>(null);
  useEffect(() => {
    bench.startIfSafe();
    return () => bench.player.close();
  }, []);
  const run = (): void => {
    bench.run();
    // On a narrow screen the tank is below the code, and it only swims while it is seen.
    requestAnimationFrame(() => root.current?.querySelector('.tank')?.scrollIntoView({ block: 'nearest' }));
  };

  return (
    <div class="bench" ref={root}>
      <div class="pane code-pane">
        {data.onlySliders ? (
          <div class="slider-pane">
            <Sliders player={bench.player} />
          </div>
        ) : (
          <EditorPane bench={bench} />
        )}
        <div class="feedback">
          <Problems bench={bench} />
          {exercise && checker && <CheckReport data={exercise} checker={checker} />}
        </div>
        <div class="actions">
          <RunButton onClick={run} />
          {checker && <CheckButton onClick={() => void bench.check()} isBusy={checker.isBusy.value} />}
          <ShareButton what={() => bench.shared} />
          {!data.onlySliders && <FileActions bench={bench} />}
        </div>
      </div>
      <SidePane bench={bench} />
    </div>
  );
}
