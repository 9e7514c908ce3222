import { globSync, readFileSync } from 'node:fs';
import { loadExercise } from '../../src/course/exercise.ts';
import { handInOf, savedFiles } from '../unit/classroom/hand-ins.ts';
import { completeModule } from './solving.ts';
import { Desk, deskOf, expect, openExercise, test } from './student.ts';
import { englishOn, namesInCode, say } from './words.ts';

test.use({ viewport: { width: 1366, height: 650 } });

const cohesion = loadExercise('cohesion', 'da');
const [starter, solution, reversed] = [cohesion.start, cohesion.solution, cohesion.mistakes.get('reversed')].map(
  ({ files }) => files['cohesion.ts'],
);
const CODE = namesInCode(
  globSync(['src/library/*.ts', 'content/modules/0[4-8]*/**/{start,solution}/*.ts']).map((path) =>
    readFileSync(path, 'utf8'),
  ),
);

/** With the mouse alone, since Playwright would first scroll a sticky link into view. */
async function switchTo(page, name) {
  const { x, y } = await page.getByRole('banner').getByRole('link', { name, exact: true }).boundingBox();
  await Promise.all([page.waitForEvent('load'), page.mouse.click(x + 9, y + 9)]);
}

test('module 8 is completed in Danish, with a failed check, an error and the stepper, and no English', async ({
  page,
}) => {
  test.slow();
  const scripts = [];
  page.on('response', (response) => response.url().endsWith('.js') && scripts.push(response.text()));
  const look = async () => expect(await englishOn(page, CODE)).toEqual([]);
  const desk = await openExercise(page, 'cohesion', 'da/');
  await expect(desk.editor).toContainText('// Skriv din kode her.');

  await desk.run(solution.replace('other.position', 'other.positoin'));
  await expect(desk.root.locator('[data-problem]')).toContainText('position');
  await look();

  await desk.write(reversed);
  await desk.check('failed');
  await expect(desk.root.locator('[data-finding]')).toBeVisible();
  await expect(desk.root.locator('.case-numbers')).toContainText('(-0,4; -0,2)');
  await look();

  await desk.button('Step through').click();
  const stepper = desk.root.locator('.stepper');
  while (!(await desk.button('Next step').isDisabled())) {
    const before = await stepper.getAttribute('data-stepper');
    await look();
    await desk.button('Next step').click();
    await expect(stepper).not.toHaveAttribute('data-stepper', before);
  }
  await expect(stepper.getByRole('status')).toContainText('(0.4, 0.2)');
  await page.keyboard.press('Escape');

  for (const tab of ['Goal', 'Example', 'Diagram', 'Hints']) {
    await desk.tab(tab).click();
    await look();
  }
  await desk.tab('Your tank').click();
  await completeModule(page, 8, look);
  const fetched = (await Promise.all(scripts)).join();
  expect(fetched).toContain('Næste trin');
  for (const english of ['Next step', 'All checks pass', 'is never closed'])
    expect(fetched.includes(english), english).toBe(false);
});

test('the switch keeps the place, the work, the result and the sliders', async ({ page }) => {
  const desk = await openExercise(page, 'cohesion', 'da/');
  await desk.write(solution);
  await desk.button('Run').click();
  await desk.tab('Sliders').click();
  await desk.setSlider('Cohesion', '0,004');
  await desk.check('passed');
  await desk.waitForStep(150);
  const topOf = async (part) => Math.round((await part.boundingBox()).y / 10);
  const top = await topOf(desk.root);

  await switchTo(page, 'English');
  await expect(page).toHaveURL(/\d\/modules\/8\/$/);
  await expect(desk.editor).toContainText('centre.minus');
  await expect.poll(() => topOf(desk.root)).toBe(top);
  await expect(desk.root.locator('.verdict')).toContainText('That is cohesion.');
  await expect(desk.root).toHaveAttribute('data-state', 'running');
  await expect(desk.root).not.toContainText(/newer starting point|before your last change/);
  await desk.tab('Sliders').click();
  await expect(desk.root.getByLabel('Cohesion, as a number')).toHaveValue('0.004');
  await desk.tab('main.ts').click();
  await expect(desk.editor).toContainText('// Start slowly');

  const paragraph = page.locator('#who-counts-as-a-neighbour + p');
  await paragraph.evaluate((one) => one.scrollIntoView({ behavior: 'instant' }));
  await switchTo(page, 'Dansk');
  await expect(paragraph).toContainText('zone');
  await expect(paragraph).toBeInViewport({ ratio: 1 });

  const again = await deskOf(page, 'cohesion');
  await again.button('Share').click();
  await page.goto(await again.root.getByLabel('Link', { exact: true }).inputValue());
  await expect(page).toHaveURL(/\/da\/shared\/#work=/);
  await switchTo(page, 'English');
  await expect((await deskOf(page, 'cohesion')).editor).toContainText('centre.minus');
});

test('a class may mix the two, and the course’s comments are nobody’s own lines', async ({ page }) => {
  const answers = {
    Dansk: solution,
    English: loadExercise('cohesion', 'en').solution.files['cohesion.ts'],
    Urørt: starter,
  };
  const files = Object.entries(answers).map(([name, source]) => ({
    name: `${name}.json`,
    mimeType: 'application/json',
    buffer: Buffer.from(handInOf(name, savedFiles('cohesion', { 'cohesion.ts': source }))),
  }));
  await page.goto('teachers/class/');
  await page.getByLabel('Add hand-ins').setInputFiles(files);
  for (const next of ['Dansk', 'English']) {
    await expect(page.locator('[data-marking="done"]')).toBeVisible();
    const cells = page.locator('[data-mark="cohesion"]');
    await expect
      .poll(() => cells.evaluateAll((all) => all.map((cell) => cell.dataset.status)))
      .toEqual(['passed', 'passed', 'untouched']);
    for (const row of [0, 1]) {
      await cells.nth(row).getByRole('button').click();
      await expect(page.getByRole('dialog').locator('[data-marked="own"]').first()).toContainText(
        'neighbours.length === 0',
      );
      await page.keyboard.press('Escape');
    }
    await switchTo(page, next);
  }
});

test('search, the report and a missing address are Danish too', async ({ page }) => {
  await page.goto('da/search/?q=samhørigheden');
  await expect(page.locator('main a[href^="/da/modules/"]').first()).toBeVisible();
  await expect(page.locator('main ol a:not([href^="/da/"])')).toHaveCount(0);

  await page.goto('da/report/');
  const sections = page.locator('[data-final-report] h3');
  await expect(sections).toContainText([
    'Resumé',
    'Problemformulering',
    'Funktionsbeskrivelse',
    'Test',
    'Konklusion',
    'Bilag',
  ]);
  await page.getByLabel(/^Resumé/).fill('Mine fisk søger mod lyset.');
  await switchTo(page, 'English');
  await expect(page.locator('[data-final-report] section').first()).toHaveText('1. SummaryMine fisk søger mod lyset.');

  await page.goto('da/modules/88/');
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(say(page, 'Nothing swims here'));
});

test.extend({ hasEditorHelp: true })('hover docs are Danish, for the library and for JavaScript', async ({ page }) => {
  await page.goto('da/aquarium/');
  const desk = await new Desk(page, page.locator('[data-desk]')).scrollTo();
  for (const [typed, name, docs] of [
    ['Vector.zero.dist', 'distanceTo', /langt|afstand/i],
    ['Math.sqr', 'sqrt', /Kvadratroden/],
  ]) {
    await desk.write("import { Vector } from 'schooling';\n");
    await page.keyboard.type(typed);
    await expect(page.getByRole('option', { name, exact: true })).toBeVisible({ timeout: 60_000 });
    await expect(page.locator('.cm-completionInfo')).toContainText(docs);
  }
});

for (const [locale, times] of [
  ['da-DK', 1],
  ['en-GB', 0],
]) {
  test.describe(`a browser in ${locale}`, () => {
    test.use({ locale });
    test(`is offered Danish ${times ? 'once' : 'never'}`, async ({ page }) => {
      const offer = page.getByRole('link', { name: 'Læs siden på dansk' });
      const open = async (path) => {
        await page.goto(path);
        await page.getByRole('button', { name: 'Switch between light and dark' }).click();
      };
      await open('glossary/');
      await expect(offer).toHaveCount(times);
      if (times) await expect(offer).toHaveAttribute('href', '/da/glossary/');
      await open('teachers/');
      await expect(offer).toHaveCount(0);
    });
  });
}
