import { effect } from '@preact/signals';
import { homeText, siteText } from '#text/site.ts';
import { keepTranslatedTextLive } from '../browser/translation.ts';
import { fill } from '../i18n/template.ts';
import { routeToModule } from '../routing/routes.ts';
import { lastModuleSlot, passedSlot } from '../work/slots.ts';
import { work } from '../work/work.ts';
import { all } from './elements.ts';
import { connectLanguageSwitch } from './language-switch.ts';
import { showNoticesIn } from './notice.ts';
import { goOffline } from './offline.ts';
import { openOwnTab, takeWorkFromFrame } from './own-tab.ts';
import { answerSaveKey, showHowWorkIsKept } from './saving.ts';

function switchTheme(): void {
  const root = document.documentElement;
  const isDark = root.dataset.theme
    ? root.dataset.theme === 'dark'
    : matchMedia('(prefers-color-scheme: dark)').matches;
  root.dataset.theme = isDark ? 'light' : 'dark';
  try {
    localStorage.setItem('schooling:theme', root.dataset.theme);
  } catch {
    // The choice then lasts for this page only.
  }
}

function closeMenus(event: Event): void {
  const isEscape = event instanceof KeyboardEvent && event.key === 'Escape';
  for (const menu of all('[data-menu][open]')) {
    const isInside = menu.contains(event.target as Node);
    if (isEscape || !isInside) menu.removeAttribute('open');
    if (isEscape && isInside) menu.querySelector('summary')?.focus();
  }
}

function showProgress(): void {
  for (const mark of all('[data-passed-if]')) {
    mark.classList.toggle('is-passed', work.get(passedSlot(mark.dataset.passedIf ?? '')) === true);
  }
  for (const bar of all('[data-progress]')) {
    bar.setAttribute(
      'aria-label',
      fill(siteText.progress, { done: all('.is-passed', bar).length, total: bar.children.length }),
    );
  }
}

function offerToContinue(): void {
  const last = work.get(lastModuleSlot);
  for (const link of last === undefined ? [] : all('[data-start]')) {
    link.setAttribute('href', routeToModule(last ?? 1));
    link.textContent = homeText.continue;
  }
}

for (const button of all('[data-theme-switch]')) button.addEventListener('click', switchTheme);
for (const type of ['click', 'keyup']) document.addEventListener(type, closeMenus);
addEventListener('keydown', answerSaveKey);
for (const link of all('[data-own-tab]')) {
  link.addEventListener('click', (event) => {
    event.preventDefault();
    void openOwnTab();
  });
}
all('[data-notice]').forEach(showNoticesIn);

connectLanguageSwitch();
keepTranslatedTextLive(document.body);
goOffline();

await work.open();
const { module } = document.body.dataset;
if (module && work.get(lastModuleSlot) !== Number(module)) work.set(lastModuleSlot, Number(module));
effect(showProgress);
offerToContinue();
showHowWorkIsKept();
await takeWorkFromFrame();
