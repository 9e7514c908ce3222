import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { exerciseText } from '#text/exercise.ts';
import { useModule } from '../stage/hooks.ts';
import { Sliders } from '../stage/sliders.tsx';
import { CheckButton, RunButton } from './buttons.tsx';
import type { Desk } from './desk.ts';
import { EditorPane } from './editor-pane.tsx';
import { FileActions } from './files/file-actions.tsx';
import { FillButton } from './fill-button.tsx';
import { bringIntoView } from './in-view.ts';
import { ShareButton } from './sharing/share-button.tsx';
import { SidePane } from './side-pane.tsx';

export { Desk } from './desk.ts';

/** Code on one side, and the tank and the results on the other. The stepper takes the place of both. */
export function DeskView({ desk }: { desk: Desk }): JSX.Element {
  const { data, checker } = desk;
  const [root, stepButton] = [useRef<HTMLDivElement>(null), useRef<HTMLButtonElement>(null)];
  const request = desk.stepping.request.value;
  const { module, failed } = useModule(() => import('./stepper/stepper-view.tsx'), request !== undefined);
  const isStepping = Boolean(module && request);
  const hasStopped = desk.findings.found.value.problem !== undefined;
  useEffect(() => {
    desk.startIfSafe();
    return () => desk.close();
  }, []);
  useEffect(() => {
    // A fault that comes while the student types must not pull the page away from them.
    if (desk.runs.value > 0 && !desk.hasChangedSinceRun.value) bringIntoView(root.current);
  }, [desk.runs.value, hasStopped]);
  useEffect(() => {
    if (!isStepping) return;
    bringIntoView(root.current);
    return () => stepButton.current?.focus();
  }, [isStepping]);

  return (
    <div class="desk" ref={root} data-with-tank={isStepping ? undefined : ''}>
      <FillButton />
      <div class="pane code-pane" hidden={isStepping}>
        {data.onlySliders ? (
          <div class="slider-pane">
            <Sliders player={desk.player} />
          </div>
        ) : (
          <EditorPane desk={desk} />
        )}
        {failed && request && <p class="strip is-warning">{exerciseText.editorFailed}</p>}
        <div class="actions">
          <RunButton onClick={() => desk.run()} />
          {checker && <CheckButton onClick={() => void desk.check()} isBusy={checker.isBusy.value} />}
          {!data.onlySliders && (
            <button
              type="button"
              class="button"
              ref={stepButton}
              disabled={!desk.stepping.canOpen}
              title={desk.stepping.canOpen ? undefined : exerciseText.cannotStep}
              onClick={() => void desk.stepping.open()}
            >
              {exerciseText.stepThrough}
            </button>
          )}
          <ShareButton what={() => desk.shared} />
          {!data.onlySliders && <FileActions desk={desk} />}
        </div>
      </div>
      <SidePane desk={desk} isHidden={isStepping} />
      {module && request && <module.StepperView desk={desk} request={request} />}
    </div>
  );
}
