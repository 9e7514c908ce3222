import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { feedbackText } from '#text/comments.ts';
import { workText } from '#text/hand-in.ts';
import { askToConfirm, printPage } from '../browser/refusals.ts';
import type { ModuleOutline } from '../course/outline.ts';
import { fill, formatTime } from '../i18n/template.ts';
import { routeTo, routeToModule } from '../routing/routes.ts';
import { useModule } from '../stage/hooks.ts';
import { isFeedbackFile, readFeedbackFile } from '../work/comments/feedback.ts';
import { receive } from '../work/comments/received.ts';
import { noteFiled } from '../work/filing.ts';
import { downloadHandIn, readHandInFile } from '../work/hand-in.ts';
import { mergeWork } from '../work/merge.ts';
import { checkedSlot, filePrefix, nameSlot, passedSlot } from '../work/slots.ts';
import { FileError } from '../work/stored-file.ts';
import { useWork } from '../work/use-work.ts';
import { work } from '../work/work.ts';
import { AsText } from './as-text.tsx';
import type { DroppedFile } from './dropped-files.ts';
import { FileDrop } from './file-drop.tsx';
import { Keeping } from './keeping.tsx';

const SIGNS = { passed: '✓', failed: '✕', started: '…', untouched: '' };

function statusOf(id: string): keyof typeof SIGNS {
  if (work.get(passedSlot(id))) return 'passed';
  if (work.get(checkedSlot(id))) return 'failed';
  return work.keys(filePrefix(id)).length > 0 ? 'started' : 'untouched';
}

function Progress({ outline, isLoaded }: { outline: ModuleOutline[]; isLoaded: boolean }): JSX.Element {
  return (
    <ol class="work-progress">
      {outline.map(({ number, title, exercises }) => (
        <li>
          <span>{`${number}. ${title}`}</span>
          <span class="chips">
            {exercises.map((exercise) => {
              const status = isLoaded ? statusOf(exercise.id) : 'untouched';
              const label = `${exercise.number} ${exercise.title}: ${workText.status[status]}`;
              return (
                <a
                  href={`${routeToModule(number)}#${exercise.id}`}
                  data-status={status}
                  title={label}
                  aria-label={label}
                >
                  {`${exercise.number} ${SIGNS[status]}`}
                </a>
              );
            })}
          </span>
        </li>
      ))}
    </ol>
  );
}

/** The student's progress, and every way to move their work or remove it. */
export function WorkPage({ outline }: { outline: ModuleOutline[] }): JSX.Element {
  const isLoaded = useWork();
  const [restoring, pasting, clearing, isReportShown] = [useSignal(''), useSignal(''), useSignal(''), useSignal(false)];
  const reporting = useModule(() => import('./report.tsx'), isReportShown.value).module;
  const name = (isLoaded && work.get(nameSlot)) || '';

  /** Resolves to what the reader is told. */
  const restore = async (file: File, isKept: boolean): Promise<string> => {
    try {
      if (await isFeedbackFile(file)) {
        receive(work, await readFeedbackFile(file));
        location.assign(routeTo('feedback/'));
        return '';
      }
      const handIn = await readHandInFile(file);
      const count = mergeWork(work, handIn.work);
      if (isKept) noteFiled(work, handIn.work, handIn.savedAt);
      await work.settled();
      return count > 0 ? fill(workText.restoredWithVersions, { count }) : workText.restored;
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      return `${file.name}: ${error.message}`;
    }
  };
  const restoreFile = async ([first]: DroppedFile[]): Promise<void> => {
    if (first) restoring.value = await restore(first.file, true);
  };
  const restoreText = async (text: string): Promise<void> => {
    pasting.value = await restore(new File([text], workText.pasted), false);
  };
  const clear = async (): Promise<void> => {
    if (askToConfirm(workText.confirmClear))
      clearing.value = (await work.clear()) ? workText.cleared : workText.notCleared;
  };
  const showOrPrint = (): void => {
    if (isReportShown.value) printPage();
    isReportShown.value = true;
  };

  return (
    <div class="sheet">
      <section class="card">
        <h2>{workText.takeAway}</h2>
        <p>{workText.takeAwayHelp}</p>
        <p class="control-row">
          <input
            type="text"
            maxLength={80}
            aria-label={workText.name}
            placeholder={workText.name}
            readOnly={!isLoaded}
            value={name}
            onInput={({ currentTarget }) => work.set(nameSlot, currentTarget.value)}
          />
          <button type="button" class="button is-primary" disabled={!isLoaded} onClick={() => downloadHandIn(work)}>
            {workText.save}
          </button>
        </p>
        {!name.trim() && <p class="strip is-warning">{workText.nameFirst}</p>}
        <Keeping isLoaded={isLoaded} />
      </section>
      <section>
        <h2>{workText.progress}</h2>
        <Progress outline={outline} isLoaded={isLoaded} />
        <p>
          <a href={routeTo('feedback/')}>{feedbackText.title}</a>
        </p>
      </section>
      <section>
        <h2>{workText.restore}</h2>
        <p>{workText.restoreHelp}</p>
        {isLoaded && <FileDrop label={workText.restore} onFiles={(files) => void restoreFile(files)} />}
        <p role="status">{restoring.value}</p>
      </section>
      <section>
        <h2>{workText.missing}</h2>
        <p>{workText.missingHelp}</p>
        {isLoaded && <AsText onPasted={(text) => void restoreText(text)} />}
        <p role="status">{pasting.value}</p>
      </section>
      <section>
        <h2>{workText.clear}</h2>
        <p>{workText.clearHelp}</p>
        <button type="button" class="button is-danger" disabled={!isLoaded} onClick={() => void clear()}>
          {workText.clear}
        </button>
        <p role="status">{clearing.value}</p>
      </section>
      <section class="is-printed">
        <h2>{reporting && name ? fill(workText.reportOf, { name }) : workText.report}</h2>
        <p>{reporting ? formatTime(Date.now()) : workText.reportHelp}</p>
        <button type="button" class="button" disabled={!isLoaded} onClick={showOrPrint}>
          {isReportShown.value ? workText.print : workText.showReport}
        </button>
        {reporting && (
          <reporting.Report work={work} outline={outline} verdictOf={(id) => workText.status[statusOf(id)]} />
        )}
      </section>
    </div>
  );
}
