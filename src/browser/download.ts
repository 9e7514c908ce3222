import { browserText } from '#text/browser.ts';
import { notice } from './notice.ts';
import { isFramed } from './refusals.ts';

/** Hands the reader a file to save. A frame is never told when that is blocked, so there the reader is asked. */
export function download(name: string, type: string, content: BlobPart, onSaved?: () => void): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([content], { type }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
  const action = { label: browserText.fileArrived, act: () => onSaved?.() };
  if (isFramed()) notice.value = { text: browserText.fileMayBeRefused, offersOwnTab: true, action };
  else action.act();
}
