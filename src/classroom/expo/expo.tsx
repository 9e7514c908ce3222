import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { ModuleOutline } from '../../course/outline.ts';
import { classText, expoText } from '../../i18n/teachers.ts';
import { Choices } from '../../stage/kit/controls.tsx';
import { FileDrop } from '../../your-work/file-drop.tsx';
import { Unreadable } from '../unreadable.tsx';
import { Exhibits } from './exhibits.ts';
import { GalleryCard } from './gallery.tsx';
import { Rotation } from './rotation.tsx';
import { SharedTank } from './shared-tank.tsx';

export function Expo({ notes }: { notes: ModuleOutline['notes'] }): JSX.Element {
  const exhibits = useMemo(() => new Exhibits(), []);
  const view = useSignal<keyof typeof expoText.view>('gallery');
  const isPlaying = useSignal<boolean | undefined>(undefined);
  const restarts = useSignal(0);
  const list = exhibits.added.value;
  const addLinks = (event: JSX.TargetedSubmitEvent<HTMLFormElement>): void => {
    event.preventDefault();
    exhibits.addLinks(String(new FormData(event.currentTarget).get('links')));
    event.currentTarget.reset();
  };
  const toggle = (): void => {
    isPlaying.value = !isPlaying.value;
  };

  return (
    <div class="sheet">
      <div class="expo-sources">
        <FileDrop label={classText.add} isMultiple onFiles={(files) => void exhibits.addHandIns(files)} />
        <form onSubmit={addLinks}>
          <textarea name="links" rows={2} aria-label={expoText.links} placeholder={expoText.links} />
          <button type="submit" class="button is-small">
            {expoText.addLinks}
          </button>
        </form>
      </div>
      <Unreadable roster={exhibits.roster} />
      <Rotation />
      {list.length > 0 && (
        <>
          <div class="control-row">
            <button type="button" class="button is-primary" onClick={toggle}>
              {isPlaying.value ? expoText.pause : expoText.start}
            </button>
            <button
              type="button"
              class="button"
              disabled={isPlaying.value === undefined}
              onClick={() => restarts.value++}
            >
              {expoText.restart}
            </button>
            <span>{view.value === 'shared' && expoText.sharedHelp}</span>
            <Choices
              label={expoText.views}
              options={expoText.view}
              picked={view.value}
              onPick={(picked) => {
                view.value = picked;
              }}
            />
          </div>
          {view.value === 'shared' ? (
            <SharedTank key={restarts.value} exhibits={list} isPlaying={isPlaying.value} />
          ) : (
            <div class="gallery" key={restarts.value}>
              {list.map((exhibit) => (
                <GalleryCard key={exhibit} exhibit={exhibit} notes={notes} isPlaying={isPlaying.value} />
              ))}
            </div>
          )}
        </>
      )}
    </div>
  );
}
