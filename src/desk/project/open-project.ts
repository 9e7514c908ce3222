import { openingText } from '#text/p5.ts';
import { TooMuch, Unreadable } from '../../browser/zip-refusal.ts';
import { fill, firstFew } from '../../i18n/template.ts';
import { keepPhotos } from '../../work/photos.ts';
import { work } from '../../work/work.ts';
import type { Desk } from '../desk.ts';
import { readAll } from './file-button.tsx';
import { readP5Project } from './p5-project.ts';
import { readPhotos } from './read-photo.ts';

const MOST_NAMED = 5;

/** Makes the picked files My aquarium, after a checkpoint, and runs it. Returns what there is to tell. */
export async function openProject(desk: Desk, picked: File[]): Promise<string> {
  const read = await readAll(picked);
  if (!read) return openingText.unreadable;
  try {
    const { files, pictures, leftOut } = readP5Project(read);
    // Those that the code names come first, in case there is not room for all.
    const code = Object.values(files).join();
    const isNamed = ({ name }: { name: string }): number => Number(code.includes(name.replace(/.*\//, '')));
    const { album, news } = await readPhotos(pictures.sort((a, b) => isNamed(b) - isNamed(a)));
    const names = firstFew(leftOut, MOST_NAMED);
    const told = [...(names ? [fill(openingText.leftOut, { names })] : []), ...news, ...keepPhotos(work, album)];
    desk.replaced.value = desk.files.sources.value;
    desk.project?.switchTo(files);
    desk.run();
    return told.slice(0, MOST_NAMED).join(' ');
  } catch (error) {
    if (error instanceof Unreadable || error instanceof TooMuch) return error.message;
    throw error;
  }
}
