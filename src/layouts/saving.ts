import { computed, effect } from '@preact/signals';
import { siteText } from '#text/site.ts';
import { askForLastingStorage } from '../browser/lasting-storage.ts';
import { notice } from '../browser/notice.ts';
import { fill, formatTime } from '../i18n/template.ts';
import { isProjected } from '../routing/routes.ts';
import { unfiledWork } from '../work/filing.ts';
import { filedSlot } from '../work/slots.ts';
import { work } from '../work/work.ts';
import { all } from './elements.ts';

const TROUBLE_TEXT = { noted: siteText.heldUp, unsaved: siteText.notSaved };
const LONGEST_WAIT_MS = 2000;

async function saveFile(): Promise<void> {
  (await import('../work/hand-in.ts')).downloadHandIn(work);
}

/** Ctrl+S. The browser would offer to save the page, which holds none of the work. */
export async function answerSaveKey(event: KeyboardEvent): Promise<void> {
  const isSaveKey = (event.ctrlKey || event.metaKey) && !event.altKey && !event.shiftKey && /^s$/i.test(event.key);
  if (!isSaveKey || !document.querySelector('.desk, [data-note], .work-page')) return;
  event.preventDefault();
  const isSettled = await Promise.race([
    work.settled().then(() => true),
    new Promise((resolve) => setTimeout(resolve, LONGEST_WAIT_MS, false)),
  ]);
  const trouble = work.trouble.value;
  const text = trouble ? TROUBLE_TEXT[trouble] : isSettled ? siteText.saved : siteText.stillSaving;
  notice.value = isProjected
    ? { text: siteText.scratchOnly, isBrief: true }
    : { text, isBrief: text === siteText.saved, action: { label: siteText.rescue, act: saveFile } };
}

/** Says when the browser is not saving, when the work was last put in a file, and when it is time for another. */
export function showHowWorkIsKept(): void {
  for (const button of all('[data-save-file]')) button.addEventListener('click', saveFile);
  effect(() => {
    const trouble = work.trouble.value;
    for (const strip of all('[data-not-saved]')) {
      strip.hidden = !trouble;
      strip.firstElementChild?.replaceChildren(trouble ? TROUBLE_TEXT[trouble] : '');
    }
  });
  if (isProjected) return;
  const unfiled = computed(() => unfiledWork(work, Date.now()));
  const [hasAny, isMuch] = [computed(() => unfiled.value.count > 0), computed(() => unfiled.value.isMuch)];
  effect(() => {
    const filed = work.get(filedSlot);
    const text = filed ? fill(siteText.lastFiled, { time: formatTime(filed.at) }) : hasAny.value && siteText.neverFiled;
    for (const line of all('[data-last-filed]')) line.textContent = text || '';
    for (const reminder of all('[data-if-much-unfiled]')) reminder.hidden = !isMuch.value;
    if (hasAny.value) void askForLastingStorage();
  });
}
