import { globSync, readFileSync } from 'node:fs';
import { TRANSLATIONS } from '../../src/course/translation/languages.ts';
import { violationsIn, violationsInBothThemes } from './axe.ts';
import { expect, test } from './student.ts';
import { englishOn, namesInCode } from './words.ts';

const PAGES = globSync('**/*.html', { cwd: 'dist' }).map((file) =>
  file.replaceAll('\\', '/').replace('index.html', ''),
);

/** All desks of a kind are the same component, so one of each is looked at. Every task and text stays. */
function hideRepeatedDesks() {
  const kindOf = (desk) =>
    [
      desk.parentElement.className,
      desk.className,
      desk.children.length,
      desk.parentElement.querySelector('.kicker').children.length,
    ].join();
  for (const [, ...repeats] of Map.groupBy(document.querySelectorAll('.exercise'), (one) =>
    kindOf(one.querySelector('.desk')),
  ).values())
    for (const section of repeats) section.classList.add('is-repeat');
}

/** Brings every figure and exercise into view once, so that it loads. */
async function wakeIslands(page, ...more) {
  const showFirstAsleep = (selectors) => {
    const parts = [...document.querySelectorAll(['astro-island[ssr] > *', '.code-placeholder', ...selectors].join())];
    const asleep = parts.find((part) => part.checkVisibility());
    if (asleep) asleep.scrollIntoView();
    else scrollTo(0, 0);
    return asleep?.parentElement.outerHTML.slice(0, 2000);
  };
  await expect.poll(() => page.evaluate(showFirstAsleep, more), { intervals: [50], timeout: 90_000 }).toBeUndefined();
}

// Nothing moves in these tests, so pictures cost nothing, and waiting for them is all that is slow.
test.use({ isScreenSlow: false });

/** Lessons and guides are made of the same few parts, so they take turns with the themes. Module 8 has both. */
function themeOf(path) {
  const module = Number(/\d+(?=\/)/.exec(path)?.[0] ?? 8);
  if (module !== 8) return module % 2 ? 'dark' : 'light';
}

async function expectNoSidewaysScroll(page) {
  // A 1280 px window at 200% zoom, and a phone.
  for (const width of [640, 390]) {
    await page.setViewportSize({ width, height: 700 });
    await expect.poll(() => page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
  }
}

const ORIGINALS = PAGES.filter((path) => !TRANSLATIONS.includes(path.split('/')[0]));
const CODE = namesInCode(
  globSync(['src/library/*.ts', 'content/**/{start,solution}/*.ts']).map((path) => readFileSync(path, 'utf8')),
);

for (const path of ORIGINALS) {
  // The markup is that of the English page, so axe is not asked again.
  test(`/da/${path} has no English outside code, and never scrolls sideways`, async ({ page }) => {
    await page.emulateMedia({ reducedMotion: 'reduce' });
    await page.goto(`da/${path}`);
    await expect(page.locator('html')).toHaveAttribute('lang', 'da');
    await expect(page.locator('[data-translated-by]')).toContainText('sprogmodel');
    await page.evaluate(hideRepeatedDesks);
    await page.addStyleTag({ content: '.is-repeat > .desk { display: none !important }' });
    await wakeIslands(page, '.desk:empty', '.side-pane:empty');
    // The credits name English books and papers.
    if (path !== 'credits/') expect.soft(await englishOn(page, CODE)).toEqual([]);
    await expect(page.locator('main a[href^="/"]:not([href^="/da/"], [data-language])')).toHaveCount(0);
    await expectNoSidewaysScroll(page);
  });

  const colorScheme = themeOf(path);
  test(`/${path} passes axe in ${colorScheme ?? 'light and dark'}, and never scrolls sideways`, async ({ page }) => {
    await page.emulateMedia({ reducedMotion: 'reduce', colorScheme });
    await page.goto(`./${path}`);
    await page.evaluate(hideRepeatedDesks);
    await page.addStyleTag({ content: '.is-repeat > .desk { display: none !important }' });
    await wakeIslands(page);
    expect(await (colorScheme ? violationsIn : violationsInBothThemes)(page)).toEqual([]);
    await expectNoSidewaysScroll(page);
  });
}

test('a projected lesson passes axe: a tank, an editor and the overview', async ({ page }) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  const look = async () => {
    await wakeIslands(page);
    expect(await violationsInBothThemes(page)).toEqual([]);
  };
  await page.goto('modules/8/?present#step-2');
  await expect(page.locator('.is-on-show canvas')).toBeVisible();
  await look();
  await page.goto('modules/8/?present#cohesion');
  await expect(page.locator('.is-on-show #cohesion')).toBeVisible();
  await page.keyboard.press('PageDown');
  await expect(page.locator('#cohesion .cm-content')).toBeVisible();
  await look();
  await page.getByRole('button', { name: 'Overview' }).click();
  await look();
});
