import { listExercises } from '../../src/course/contents.ts';
import { loadExercise } from '../../src/course/exercise.ts';
import { deskOf, expect, test } from './student.ts';

test.use({ hasEditorHelp: true });

const EXERCISES = listExercises()
  .filter(({ module }) => module === 1)
  .map(({ id }) => loadExercise(id));

/** Does all of module 1. `hand` knows how to press a thing, to enter a field, to choose a tab and to move a handle. */
async function completeFirstModule(page, hand) {
  const { keyboard } = page;
  await page.goto('modules/1/');
  const figure = page.locator('figure:has(.handle)').first();
  await figure.scrollIntoViewIfNeeded();
  await expect(figure.locator('astro-island:not([ssr])')).toBeAttached();
  const before = await figure.textContent();
  await hand.move(figure.locator('.handle').first());
  await expect(figure).not.toHaveText(before);

  const option = page.locator('.predict .option').first();
  await hand.press(option.locator('summary'));
  await expect(option).toHaveAttribute('open');

  for (const { id, start, solution } of EXERCISES) {
    const desk = await deskOf(page, id);
    for (const [label, value] of Object.entries(solution.sliders)) {
      await hand.enter(desk.root.getByLabel(`${label}, as a number`));
      await keyboard.press('ControlOrMeta+a');
      await keyboard.type(`${value}\n`);
    }
    for (const [file, text] of Object.entries(solution.files)) {
      if (text === start.files[file]) continue;
      if (await desk.root.getByRole('tab', { name: file, exact: true, selected: false }).count())
        await hand.choose(desk.tab(file));
      await hand.enter(desk.editor);
      await keyboard.press('ControlOrMeta+a');
      await keyboard.insertText(text);
    }
    await hand.press(desk.button('Check'));
    await expect(desk.root).toHaveAttribute('data-check', 'passed');
  }
  const note = page.locator('[data-note="class-or-object"] textarea');
  await note.scrollIntoViewIfNeeded();
  await hand.enter(note);
  await keyboard.type('A plan');
  await expect(note).toHaveValue('A plan');
  await expect(page.locator('.exercise-links .is-passed')).toHaveCount(EXERCISES.length);
}

test('a module is completed by keyboard alone, and Tab leads out at its end', async ({ page }) => {
  const { keyboard } = page;
  async function tabTo(target) {
    const way = () =>
      target.evaluate((element) => {
        if (element === document.activeElement) return undefined;
        const isAhead = document.activeElement.compareDocumentPosition(element) & Node.DOCUMENT_POSITION_FOLLOWING;
        return isAhead ? 'Tab' : 'Shift+Tab';
      });
    await keyboard.press('Escape');
    for (let presses = 0, key = await way(); key && presses < 150; presses++, key = await way())
      await keyboard.press(key);
    await expect(target).toBeFocused();
  }
  await completeFirstModule(page, {
    enter: tabTo,
    async choose(tab) {
      await tabTo(tab.locator('..').getByRole('tab', { selected: true }));
      while ((await tab.getAttribute('aria-selected')) !== 'true') await keyboard.press('ArrowRight');
    },
    press: (target) => tabTo(target).then(() => keyboard.press('Enter')),
    move: (target) => tabTo(target).then(() => keyboard.press('ArrowRight')),
  });
  await tabTo(page.getByRole('link', { name: 'Credits' }));
});

test.describe('at 390 px', () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test('a module is completed by touch', async ({ page, context }) => {
    const screen = await context.newCDPSession(page);
    await completeFirstModule(page, {
      enter: (target) => target.tap(),
      choose: (target) => target.tap(),
      press: (target) => target.tap(),
      async move(target) {
        const { x, y, width, height } = await target.locator('.handle-reach').boundingBox();
        const touchAt = (shift) => [{ x: x + width / 2 + shift, y: y + height / 2 }];
        for (const [type, touchPoints] of [
          ['touchStart', touchAt(0)],
          ['touchMove', touchAt(30)],
          ['touchMove', touchAt(60)],
          ['touchEnd', []],
        ])
          await screen.send('Input.dispatchTouchEvent', { type, touchPoints });
      },
    });
  });
});
