import type { SavedWork } from './saved-work.ts';
import { fileSlot, noteSlot } from './slots.ts';

/** All code and notes as one text to read and copy from, for when the browser will not store them. */
export function workAsText(work: SavedWork): string {
  const files = work.keys('file/').map((key) => [key, work.get({ ...fileSlot('', ''), key })?.text]);
  const notes = work.keys('note/').map((key) => [key, work.get({ ...noteSlot(''), key })]);
  return [...files, ...notes].map(([key, text = '']) => `===== ${key} =====\n\n${text}\n`).join('\n');
}
