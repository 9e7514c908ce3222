import { useSignal } from '@preact/signals';
import { type JSX, render } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { toggleFullScreen } from '../../browser/full-screen.ts';
import { sayRefused } from '../../browser/refusals.ts';
import { shareText } from '../../i18n/hand-in.ts';
import { presentText } from '../../i18n/teachers.ts';
import { fill } from '../../i18n/template.ts';
import { IconButton } from '../../stage/icon.tsx';
import { Choices } from '../../stage/kit/controls.tsx';
import { openNotes } from './notes-window.tsx';
import { Projector } from './projector.ts';
import { holdBackAnswers } from './reveal.ts';

const OPENING_LETTERS = 70;

function Controls({ projector, lesson }: { projector: Projector; lesson: HTMLElement }): JSX.Element {
  const overview = useRef<HTMLDialogElement>(null);
  const shown = useSignal<keyof typeof presentText.shown>('both');
  const { steps } = projector;
  const index = projector.index.value;
  const actions = [
    { key: 'o', label: presentText.overview, act: () => overview.current?.showModal() },
    { key: 'n', label: presentText.notes, act: () => void (openNotes(projector) || sayRefused('window')) },
    { key: 'f', label: presentText.fullScreen, act: () => toggleFullScreen(document.documentElement) },
  ];
  useEffect(() => {
    for (const { key, act } of actions) projector.shortcuts.set(key, act);
  }, []);
  const show = (what: typeof shown.value): void => {
    shown.value = what;
    lesson.dataset.shown = what;
  };

  return (
    <nav class="projector-bar" aria-label={presentText.controls} title={presentText.keys}>
      <IconButton icon="left" label={presentText.previous} onClick={() => projector.go(index - 1)} />
      <output>{fill(presentText.counter, { step: index + 1, total: steps.length })}</output>
      <IconButton icon="right" label={presentText.next} onClick={() => projector.go(index + 1)} />
      <span>{steps[index]?.section}</span>
      {steps[index]?.part === 'desk' && lesson.querySelector('.is-on-show .tank') && (
        <Choices label={presentText.show} options={presentText.shown} picked={shown.value} onPick={show} />
      )}
      {actions.map(({ label, act }) => (
        <button type="button" class="link-button" onClick={act}>
          {label}
        </button>
      ))}
      <a href={location.pathname}>{presentText.leave}</a>
      <dialog class="dialog step-overview" ref={overview} aria-label={presentText.overview}>
        <header>
          <h2>{presentText.overview}</h2>
          <IconButton icon="cross" label={shareText.close} onClick={() => overview.current?.close()} />
        </header>
        <ol>
          {steps.map(({ section, opening, part }, at) => (
            <li>
              <a
                href={`#step-${at + 1}`}
                aria-current={at === index ? 'step' : undefined}
                onClick={() => overview.current?.close()}
              >
                <b>{section === steps[at - 1]?.section ? at + 1 : `${at + 1} ${section}`}</b>
                {part && `${presentText.part[part]} `}
                {opening.length > OPENING_LETTERS ? `${opening.slice(0, OPENING_LETTERS)}…` : opening}
              </a>
            </li>
          ))}
        </ol>
        <p>{presentText.keys}</p>
      </dialog>
    </nav>
  );
}

/** Turns the lesson on this page into steps for a projector. */
export function present(lesson: HTMLElement): void {
  holdBackAnswers(lesson);
  render(
    <Controls projector={new Projector(lesson)} lesson={lesson} />,
    document.body.appendChild(document.createElement('div')),
  );
}
