import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect, useMemo, useRef } from 'preact/hooks';
import { expoText } from '#text/teachers.ts';
import { toggleFullScreen } from '../../browser/full-screen.ts';
import type { ModuleOutline } from '../../course/outline.ts';
import { Choices } from '../../stage/kit/controls.tsx';
import { Unreadable } from '../unreadable.tsx';
import { Exhibits } from './exhibits.ts';
import { Gallery } from './gallery.tsx';
import { Rotation } from './rotation.tsx';
import { SharedTank } from './shared-tank.tsx';
import { Sources } from './sources.tsx';

/** Once there is something to show, the page is a wall of tanks with the controls and the timer under it. */
export function Expo({ notes }: { notes: ModuleOutline['notes'] }): JSX.Element {
  const root = useRef<HTMLDivElement>(null);
  const exhibits = useMemo(() => new Exhibits(), []);
  const view = useSignal<keyof typeof expoText.view>('gallery');
  const isPlaying = useSignal<boolean | undefined>(undefined);
  const [restarts, isAdding] = [useSignal(0), useSignal(false)];
  const list = exhibits.added.value;
  const isWall = list.length > 0;
  useEffect(() => {
    isAdding.value = false;
  }, [list]);
  const toggle = (what: typeof isPlaying) => (): void => {
    what.value = !what.value;
  };

  return (
    <div class={isWall ? 'sheet expo-wall' : 'sheet'} ref={root}>
      <Sources exhibits={exhibits} isHidden={isWall && !isAdding.value} />
      {(isPlaying.value === undefined || isAdding.value) && <Unreadable roster={exhibits.roster} />}
      {isWall &&
        (view.value === 'shared' ? (
          <SharedTank key={restarts.value} exhibits={list} isPlaying={isPlaying.value} />
        ) : (
          <Gallery key={restarts.value} exhibits={list} notes={notes} isPlaying={isPlaying.value} />
        ))}
      <div class="expo-foot">
        {isWall && (
          <div class="control-row">
            <button type="button" class="button is-primary" onClick={toggle(isPlaying)}>
              {isPlaying.value ? expoText.pause : expoText.start}
            </button>
            <button
              type="button"
              class="link-button"
              disabled={isPlaying.value === undefined}
              onClick={() => restarts.value++}
            >
              {expoText.restart}
            </button>
            <button type="button" class="link-button" aria-expanded={isAdding.value} onClick={toggle(isAdding)}>
              {expoText.addMore}
            </button>
            <button type="button" class="link-button" onClick={() => toggleFullScreen(root.current)}>
              {expoText.fullScreen}
            </button>
            <Choices
              label={expoText.views}
              options={expoText.view}
              picked={view.value}
              onPick={(picked) => {
                view.value = picked;
              }}
            />
          </div>
        )}
        <Rotation />
      </div>
    </div>
  );
}
