import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { openingText, picturesText } from '#text/p5.ts';
import { askToConfirm } from '../../browser/refusals.ts';
import { fill } from '../../i18n/template.ts';
import { UNTRANSLATED } from '../../i18n/untranslated.ts';
import type { Photo } from '../../runner/album.ts';
import { isP5Sketch } from '../../runner/program.ts';
import { Sentence } from '../../stage/sentence.tsx';
import { keepPhotos, PHOTO_LIMITS } from '../../work/photos.ts';
import { photoSlot } from '../../work/slots.ts';
import { work } from '../../work/work.ts';
import type { Desk } from '../desk.ts';
import { FileButton, readAll } from './file-button.tsx';
import { readPhotos } from './read-photo.ts';

const FISH_LENGTH = 40;

function codeFor(name: string, { width, height }: Pick<Photo, 'width' | 'height'>, isP5: boolean): string {
  const [quoted, half] = [`'${name.replace(/['\\]/g, '\\$&')}'`, Math.ceil((FISH_LENGTH * height) / width / 2)];
  return isP5
    ? `loadImage(${quoted})`
    : `p.image(${quoted}, ${-FISH_LENGTH / 2}, ${-half}, ${FISH_LENGTH}, ${2 * half});`;
}

/** The student's own pictures, each with the line that draws it. */
export function Pictures({ desk }: { desk: Desk }): JSX.Element {
  const news = useSignal('');
  const photos = Object.entries(desk.album);
  const isP5 = isP5Sketch(desk.files.sources.value);
  const add = async (files: File[]): Promise<void> => {
    const read = await readAll(files);
    const { album, news: refusals } = read ? await readPhotos(read) : { album: {}, news: [openingText.unreadable] };
    news.value = [...refusals, ...keepPhotos(work, album)].join(' ');
    desk.player.restart();
  };
  return (
    <div class="reading pictures">
      <p>
        <FileButton
          label={picturesText.add}
          accept="image/*"
          kind="button is-small is-primary"
          onPick={(files) => void add(files)}
        />{' '}
        <small>{fill(picturesText.limits, PHOTO_LIMITS)}</small>
      </p>
      <p role="status" class="strip is-warning" hidden={!news.value}>
        {news.value}
      </p>
      <p>
        <Sentence text={isP5 ? picturesText.helpInP5 : picturesText.help} />
      </p>
      <ul>
        {photos.map(([name, photo]) => (
          <li key={name}>
            <img src={photo.data} alt={name} />
            <code {...UNTRANSLATED}>{codeFor(name, photo, isP5)}</code>
            <button
              type="button"
              class="link-button"
              aria-label={fill(picturesText.removeLabel, { name })}
              onClick={() =>
                askToConfirm(fill(picturesText.confirmRemove, { name })) && work.set(photoSlot(name), null)
              }
            >
              {picturesText.remove}
            </button>
          </li>
        ))}
      </ul>
    </div>
  );
}
