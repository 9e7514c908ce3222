import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect, useMemo } from 'preact/hooks';
import { loadText, presentText } from '#text/projection.ts';
import { toggleFullScreen } from '../../browser/full-screen.ts';
import { sayRefused } from '../../browser/refusals.ts';
import { fill } from '../../i18n/template.ts';
import { Dialog } from '../../stage/dialog.tsx';
import { useModule } from '../../stage/hooks.ts';
import { IconButton } from '../../stage/icon.tsx';
import { Choices } from '../../stage/kit/controls.tsx';
import { guideAddressOf } from './guide-notes.ts';
import { Ink, InkLayer } from './ink.tsx';
import { openNotes } from './notes-window.tsx';
import type { Projector } from './projector.ts';

const OPENING_LETTERS = 70;

function StepList({ projector, onPick }: { projector: Projector; onPick(): void }): JSX.Element {
  const { steps } = projector;
  return (
    <ol>
      {steps.map(({ section, opening, part }, at) => (
        <li>
          <a href={`#step-${at + 1}`} aria-current={at === projector.index.value ? 'step' : undefined} onClick={onPick}>
            <b>{section === steps[at - 1]?.section ? at + 1 : `${at + 1} ${section}`}</b>
            {part && `${presentText.part[part]} `}
            {opening.length > OPENING_LETTERS ? `${opening.slice(0, OPENING_LETTERS)}…` : opening}
          </a>
        </li>
      ))}
    </ol>
  );
}

/** The bar under the slide, and all that it opens. */
export function Controls({ projector }: { projector: Projector }): JSX.Element {
  const ink = useMemo(() => new Ink(), []);
  const dialog = useSignal<'overview' | 'load' | undefined>(undefined);
  const shown = useSignal<keyof typeof presentText.shown>('both');
  const loading = useModule(() => import('./loading/loader.tsx'), dialog.value === 'load').module;
  const { steps, step, lesson } = projector;
  const index = projector.index.value;
  const open = (which?: typeof dialog.value) => (): void => {
    dialog.value = which;
  };
  const erase = (): void => ink.draw(projector.index.value, () => []);
  const actions = [
    { key: 'l', label: presentText.load, act: open('load') },
    {
      key: 's',
      label: presentText.spotlight,
      act: () => ink.toggle('spotlight'),
      isOn: ink.tool.value === 'spotlight',
    },
    { key: 'p', label: presentText.pen, act: () => ink.toggle('pen'), isOn: ink.tool.value === 'pen' },
    { key: 'e', label: presentText.erase, act: erase, isHidden: !ink.strokes.value[index]?.length },
    { key: 'o', label: presentText.overview, act: open('overview') },
    { key: 'n', label: presentText.notes, act: () => void (openNotes(projector) || sayRefused('window')) },
    { key: 'f', label: presentText.fullScreen, act: () => toggleFullScreen(document.documentElement) },
  ];
  useEffect(() => {
    for (const { key, act } of actions) projector.shortcuts.set(key, act);
    addEventListener('keydown', ({ key }) => {
      if (key === 'Escape') ink.tool.value = undefined;
    });
  }, []);
  const show = (what: typeof shown.value): void => {
    shown.value = what;
    lesson.dataset.shown = what;
  };

  return (
    <>
      <InkLayer ink={ink} step={index} />
      <nav class="projector-bar" aria-label={presentText.controls} title={presentText.keys}>
        <IconButton icon="left" label={presentText.previous} onClick={() => projector.advance(-1)} />
        <output>{fill(presentText.counter, { step: index + 1, total: steps.length })}</output>
        <IconButton icon="right" label={presentText.next} onClick={() => projector.advance(1)} />
        <span>{step?.section}</span>
        {step?.layout === 'desk' && lesson.querySelector('.is-on-show .tank') && (
          <Choices label={presentText.show} options={presentText.shown} picked={shown.value} onPick={show} />
        )}
        {actions.map(({ label, act, isOn, isHidden }) => (
          <button type="button" class="link-button" aria-pressed={isOn} hidden={isHidden} onClick={act}>
            {label}
          </button>
        ))}
        <IconButton icon="minus" label={presentText.smaller} onClick={() => projector.resize(-1)} />
        <IconButton icon="plus" label={presentText.larger} onClick={() => projector.resize(1)} />
        <a href={guideAddressOf(projector)} target="_blank" rel="noopener">
          {presentText.toGuide}
        </a>
        <a href={location.pathname}>{presentText.leave}</a>
      </nav>
      {dialog.value === 'overview' && (
        <Dialog title={presentText.overview} kind="step-overview" onClose={open()}>
          <StepList projector={projector} onPick={open()} />
          <p>{presentText.keys}</p>
        </Dialog>
      )}
      {dialog.value === 'load' && (
        <Dialog title={loadText.title} kind="load-dialog" onClose={open()}>
          {projector.exercise && <p>{loadText.unseen}</p>}
          {loading && <loading.Loader projector={projector} onLoaded={open()} />}
        </Dialog>
      )}
    </>
  );
}
