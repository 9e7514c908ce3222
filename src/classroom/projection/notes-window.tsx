import { useSignal } from '@preact/signals';
import { type JSX, render } from 'preact';
import { useEffect } from 'preact/hooks';
import { loadText, presentText } from '#text/projection.ts';
import { lessonText } from '#text/site.ts';
import { fill, formatDuration } from '../../i18n/template.ts';
import { useModule } from '../../stage/hooks.ts';
import { textOf } from './blocks.ts';
import { fetchGuide, guideNotesOf } from './guide-notes.ts';
import type { Projector } from './projector.ts';

function Notes({ projector, popup }: { projector: Projector; popup: Window }): JSX.Element {
  const [began, now] = [useSignal(Date.now()), useSignal(Date.now())];
  useEffect(() => {
    const timer = popup.setInterval(() => {
      now.value = Date.now();
    }, 500);
    return () => popup.clearInterval(timer);
  }, []);
  const guide = useModule(fetchGuide).module;
  const loading = useModule(() => import('./loading/loader.tsx'), projector.exercise !== undefined).module;
  const index = projector.index.value;
  const [step, next] = [projector.steps[index], projector.steps[index + 1]];
  const within = (selector: string): Element[] =>
    step?.elements.flatMap((element) => [...element.querySelectorAll(selector)]) ?? [];
  // The notes of a whole section are shown on each of its steps, so that they are seen before they are needed.
  const notes = [
    ...(guide ? guideNotesOf(guide, projector) : []),
    ...projector.steps
      .filter(({ heading }) => heading === step?.heading)
      .flatMap((one) => one.notes.flatMap((note) => [...note.querySelectorAll('p')])),
  ];
  const reset = (): void => {
    [began.value, now.value] = [Date.now(), Date.now()];
  };
  return (
    <main class="speaker-notes">
      <header>
        <button type="button" title={presentText.resetTimer} onClick={reset}>
          <span role="timer">{formatDuration(now.value - began.value)}</span>
        </button>
        <span>{fill(presentText.counter, { step: index + 1, total: projector.steps.length })}</span>
      </header>
      <h1>{step?.section}</h1>
      {within('.option.is-right').map((option) => (
        <p class="strip">
          <b>{fill(presentText.answer, { answer: textOf(option.querySelector('summary') ?? option) })}</b>
          {textOf(option.querySelector('.option-why') ?? option).replace(lessonText.right, '')}
        </p>
      ))}
      {notes.map(({ innerHTML }) => (
        <p dangerouslySetInnerHTML={{ __html: innerHTML }} />
      ))}
      {notes.length === 0 && <p class="empty">{presentText.noNotes}</p>}
      {projector.exercise && loading && (
        <details>
          <summary>{loadText.title}</summary>
          <loading.Loader projector={projector} />
        </details>
      )}
      <footer>
        {next && <p>{fill(presentText.upNext, { title: next.opening || next.section })}</p>}
        <button type="button" class="button" onClick={() => projector.advance(-1)}>
          {presentText.previous}
        </button>
        <button type="button" class="button is-primary" onClick={() => projector.advance(1)}>
          {presentText.next}
        </button>
        <small>{presentText.keys}</small>
      </footer>
    </main>
  );
}

/** A second window, for the teacher's own screen. Returns false if the browser would not open it. */
export function openNotes(projector: Projector): boolean {
  const popup = open('', 'schooling-notes', 'popup,width=560,height=680');
  if (!popup) return false;
  const { head, body, documentElement } = popup.document;
  const sheets = [...document.querySelectorAll<HTMLLinkElement>('link[rel="stylesheet"]')];
  head.replaceChildren(
    ...sheets.map(({ href }) => Object.assign(document.createElement('link'), { rel: 'stylesheet', href })),
  );
  popup.document.title = presentText.notesTitle;
  documentElement.lang = document.documentElement.lang;
  render(<Notes projector={projector} popup={popup} />, body);
  popup.onkeydown = (event) => projector.press(event);
  addEventListener('pagehide', () => popup.close());
  return true;
}
