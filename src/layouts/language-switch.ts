import { homePath, isProjected } from '../routing/routes.ts';
import { all } from './elements.ts';

const OFFERED = 'schooling:language-offered';
const placeKey = (): string => `schooling:place:${homePath()}`;

/** What stands on the page in the same order in every language. */
const blocks = (): HTMLElement[] =>
  all('main > *:not(.out-of-date), .lesson > *').filter((one) => !one.matches('.lesson'));

/** Notes the first block in view, and how far into it the reader is. */
function keepPlace(): void {
  const top = document.querySelector('.top-bar')?.getBoundingClientRect().bottom ?? 0;
  const parts = blocks();
  const boxes = parts.map((block) => block.getBoundingClientRect());
  const index = boxes.findIndex(({ bottom }) => bottom > top);
  const block = parts[index];
  if (!block || scrollY === 0) return;
  // Counted from the last id, since a translation may have a paragraph more, or be sorted another way.
  const idOf = (one: HTMLElement): string | undefined =>
    (one.matches('[id]') ? one : one.querySelector('h2[id], section[id]'))?.id;
  const from = parts.findLastIndex((one, at) => at <= index && idOf(one));
  const id = from < 0 ? undefined : idOf(parts[from] ?? block);
  sessionStorage.setItem(
    placeKey(),
    JSON.stringify({ id, further: index - Math.max(0, from), top: boxes[index]?.top }),
  );
}

function returnToPlace(): void {
  const kept = sessionStorage.getItem(placeKey());
  if (!kept) return;
  sessionStorage.removeItem(placeKey());
  const { id, further, top }: { id?: string; further: number; top: number } = JSON.parse(kept);
  const parts = blocks();
  const from = id ? parts.findIndex((one) => one.contains(document.getElementById(id))) : 0;
  const block = parts[from + further];
  if (block) scrollBy({ top: block.getBoundingClientRect().top - top, behavior: 'instant' });
}

function follow(link: HTMLAnchorElement, event: MouseEvent): void {
  link.search = location.search;
  // A link's work is in the fragment. Any other fragment is where the reader came in, and they may have read on.
  const isSameTab = event.type === 'click' && !event.ctrlKey && !event.metaKey && !event.shiftKey;
  link.hash = location.hash;
  localStorage.setItem(OFFERED, 'yes');
  if (!isSameTab) return;
  keepPlace();
  if (!location.hash.includes('=') && sessionStorage.getItem(placeKey())) link.hash = '';
}

/** Once, to a browser that would rather have another of the site's languages than this one. */
function offerLanguage(): void {
  const offers = all('[data-language-offer]');
  const known = [document.documentElement.lang, ...offers.map(({ lang }) => lang)];
  const wanted = navigator.languages.map((tag) => tag.split('-')[0] ?? '').find((code) => known.includes(code));
  const offer = offers.find(({ lang }) => lang === wanted);
  if (!offer || isProjected || localStorage.getItem(OFFERED)) return;
  localStorage.setItem(OFFERED, 'yes');
  offer.hidden = false;
  const close = (): void => offer.remove();
  offer.querySelector('button')?.addEventListener('click', close);
  addEventListener('keydown', ({ key }) => key === 'Escape' && close());
}

function ifStorageWorks(act: () => void): void {
  try {
    act();
  } catch {
    // The links work without it. An offer that could not be remembered would come on every page.
  }
}

export function connectLanguageSwitch(): void {
  for (const link of document.querySelectorAll<HTMLAnchorElement>('a[data-language]')) {
    for (const type of ['click', 'auxclick', 'contextmenu'] as const)
      link.addEventListener(type, (event) => ifStorageWorks(() => follow(link, event)));
  }
  ifStorageWorks(returnToPlace);
  ifStorageWorks(offerLanguage);
}
