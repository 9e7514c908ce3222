import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { sentenceFor } from '../feedback/sentence-for.ts';
import { verdictBeside } from '../feedback/telling.ts';
import { Sliders } from '../stage/sliders.tsx';
import { CheckButton, RunButton } from './buttons.tsx';
import type { Desk } from './desk.ts';
import { EditorPane } from './editor-pane.tsx';
import { FileActions } from './files/file-actions.tsx';
import { CheckReport } from './results/check-report.tsx';
import { Finding } from './results/finding.tsx';
import { Problems } from './results/problems.tsx';
import { WorkedCase } from './results/worked-case.tsx';
import { ShareButton } from './sharing/share-button.tsx';
import { SidePane } from './side-pane.tsx';

export { Desk } from './desk.ts';

/** Code and its feedback on one side, the tank on the other. */
export function DeskView({ desk }: { desk: Desk }): JSX.Element {
  const { data, exercise, checker } = desk;
  const found = desk.findings.found.value;
  const root = useRef<HTMLDivElement>(null);
  useEffect(() => {
    desk.startIfSafe();
    return () => desk.close();
  }, []);
  const run = (): void => {
    desk.run();
    // On a narrow screen the tank is below the code, and it only swims while it is seen.
    requestAnimationFrame(() => root.current?.querySelector('.tank')?.scrollIntoView({ block: 'nearest' }));
  };

  return (
    <div class="desk" ref={root}>
      <div class="pane code-pane">
        {data.onlySliders ? (
          <div class="slider-pane">
            <Sliders player={desk.player} />
          </div>
        ) : (
          <EditorPane desk={desk} />
        )}
        <div class="feedback">
          <Problems desk={desk} />
          {exercise && checker && (
            <CheckReport
              data={exercise}
              checker={checker}
              sentenceFor={sentenceFor}
              shorten={(verdict) => verdictBeside(verdict, found)}
            >
              {!found.problem && <Finding desk={desk} />}
              <WorkedCase desk={desk} />
            </CheckReport>
          )}
        </div>
        <div class="actions">
          <RunButton onClick={run} />
          {checker && <CheckButton onClick={() => void desk.check()} isBusy={checker.isBusy.value} />}
          <ShareButton what={() => desk.shared} />
          {!data.onlySliders && <FileActions desk={desk} />}
        </div>
      </div>
      <SidePane desk={desk} />
    </div>
  );
}
