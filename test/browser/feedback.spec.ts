import { unzipSync, zipSync } from 'fflate';
import { loadExercise } from '../../src/course/exercise.ts';
import { handInOf, savedFiles } from '../unit/classroom/hand-ins.ts';
import { violationsInBothThemes } from './axe.ts';
import { Desk, deskOf, expect, mistakeOf, savedBy, solutionOf, test } from './student.ts';

const REVERSED = mistakeOf('cohesion', 'reversed');
const COMMENT = 'Første, which way does <b>this</b> arrow point?';
const cohesion = (source) => savedFiles('cohesion', { 'cohesion.ts': source });
const asFile = (name, bytes) => ({ name, mimeType: 'application/octet-stream', buffer: Buffer.from(bytes) });
const AGAIN = handInOf('Første Elev', cohesion(`// Første Elev wrote this\n${REVERSED}`), 2);
const MOODLE = zipSync({
  'Første Elev_11_assignsubmission_file/first.json': handInOf(
    'Første Elev',
    cohesion(`${REVERSED}// the first try`),
    1,
  ),
  'Første Elev_11_assignsubmission_file/again.json': AGAIN,
  'Anden Prøve_12_assignsubmission_file/work.json': handInOf('Anden Prøve', {
    ...savedFiles('aquarium', loadExercise('your-own-rule').solution.files),
    ...cohesion(`// one\n// two\n// three\n${REVERSED}`),
  }),
});

test('from a Moodle zip, through a comment, to the student reading it beside their code', async ({ page, context }) => {
  test.slow();
  await page.goto('teachers/class/');
  const drop = (file) => page.getByLabel('Add hand-ins').setInputFiles(file);
  const cell = (name) => page.getByRole('row').filter({ hasText: name }).locator('[data-mark="cohesion"]');
  const marked = page.locator('[data-marking="done"][data-unexplained="0"]');
  await page.getByLabel('The name of this class').fill('2.x <i>');
  await page.getByText('List of students').click();
  await page.getByLabel('one name on each line').fill('Første Elev\nAnden Prøve\nTredje Test');
  await drop(asFile('all.zip', MOODLE));
  await expect(marked).toBeVisible({ timeout: 90_000 });
  await expect(page.locator('.class-table tbody th')).toHaveText(['Anden Prøve', /^Første ElevNewest of 2/]);
  await expect(page.locator('td[data-status="ready-made"]')).toHaveCount(6);
  await expect(page.locator('[data-missing]')).toHaveText('Not handed in (1): Tredje Test');

  const dialog = page.getByRole('dialog');
  await test.step('the teacher writes, reuses it, and fills in the rubric', async () => {
    await cell('Første').getByRole('button').click();
    await dialog.locator('[data-marked="cause"]').getByRole('button').click();
    await expect(dialog.getByLabel(/^Your comment on line/)).toBeFocused();
    await page.keyboard.type(COMMENT);
    await dialog.getByRole('button', { name: 'Give it to the other one with this mistake' }).click();
    await dialog.getByLabel('Your comment on this answer').pressSequentially('Nearly there.');
    expect(await violationsInBothThemes(page, 'dialog')).toEqual([]);
    await page.keyboard.press('PageUp');
    await expect(dialog.locator('[data-marked="cause"] + .comment-box textarea')).toHaveValue(
      COMMENT.replace('Første', 'Anden'),
    );
    await page.keyboard.press('Escape');
    await page.getByRole('row').filter({ hasText: 'Første' }).getByRole('button', { name: 'fill in' }).click();
    await dialog.locator('[data-criterion="plan"]').getByLabel(/^Good/).check();
    await dialog.getByLabel('Your comment on the project').fill('A clear plan.');
  });

  await test.step('a reload loses nothing, and marks nothing twice', async () => {
    await page.reload();
    await expect(marked).toHaveAttribute('data-checks-run', '0');
    await expect(page.getByLabel('The name of this class')).toHaveValue('2.x <i>');
    await expect(page.locator('.outbox li')).toHaveText([
      /Anden PrøveComments: 1/,
      /Første ElevComments: 3 and the rubric/,
    ]);
    expect(await violationsInBothThemes(page, 'main')).toEqual([]);
  });

  await test.step('an answer goes to the projector without its name', async () => {
    await cell('Første').getByRole('button').click();
    const [slide] = await Promise.all([
      context.waitForEvent('page'),
      dialog.getByRole('link', { name: 'Project it' }).click(),
    ]);
    const desk = new Desk(slide, slide.locator('#cohesion'));
    await expect(desk.editor).toContainText('// … wrote this');
    await slide.getByRole('button', { name: 'Load', exact: true }).click();
    const answers = slide.locator('[data-class-answers] button');
    await expect(answers).toHaveText([/^Answer 1, not yet/, /^Answer 2, not yet/]);
    await expect(slide.locator('body')).not.toContainText(/Første|Anden Prøve/);
    await answers.first().click();
    await desk.waitForStep(3);
    await slide.close();
    await page.keyboard.press('Escape');
  });

  await page.getByRole('button', { name: 'Feedback link for Første Elev' }).click();
  const link = await dialog.getByLabel('Link', { exact: true }).inputValue();
  await page.keyboard.press('Escape');
  const zip = unzipSync((await savedBy(page.getByRole('button', { name: 'Save all as a zip' }))).buffer);

  await test.step('a newer hand-in keeps the comment, and so does the class’s file', async () => {
    await drop(asFile('mended.json', handInOf('Første Elev', cohesion(solutionOf('cohesion')), 3)));
    await expect(cell('Første')).toHaveAttribute('data-status', 'passed');
    const saved = await savedBy(page.getByRole('button', { name: 'Save the class as a file' }));
    page.once('dialog', (question) => question.accept());
    await page.getByRole('button', { name: 'Delete the class' }).click();
    await expect(page.locator('.class-table')).toHaveCount(0);
    await page.reload();
    await expect(page.getByLabel('The name of this class')).toHaveValue('');
    await drop(asFile(saved.name, saved.buffer));
    await cell('Første').getByRole('button').click();
    await expect(
      dialog.locator('.comment-box').filter({ hasText: 'this.position.minus(centre)' }).locator('textarea'),
    ).toHaveValue(COMMENT);
    await page.keyboard.press('Escape');
  });

  await test.step('the Expo takes the class', async () => {
    await page.getByRole('link', { name: 'Show it at the Expo' }).click();
    await page.getByRole('button', { name: 'Anden Prøve' }).click();
    await expect(page.locator('.exhibit-details .excerpt').first()).toContainText('followTheLight');
    await expect(page.getByRole('timer')).toBeInViewport({ ratio: 1 });
  });

  await test.step('the student reads it', async () => {
    await page.goto('work/');
    await page.getByLabel('Restore from a file').setInputFiles(asFile('mine.json', AGAIN));
    await expect(page.getByText('Restored.')).toBeVisible();
    await page.goto(link);
    await expect(page.locator('[data-marked="commented"]')).toContainText('this.position.minus(centre)');
    await expect(page.locator('[data-marked="commented"] + [data-comment]')).toContainText(COMMENT);
    await expect(page.locator('[data-commented="final-project"]')).toContainText(/A clear plan\.My planGood\./);
    await expect(page.locator('main')).not.toContainText('Anden');
    expect(await violationsInBothThemes(page, 'main')).toEqual([]);

    await page.getByRole('link', { name: 'Go to exercise 8.1' }).click();
    const desk = await deskOf(page, 'cohesion');
    await expect(desk.root.locator('[data-task] [data-comment]')).toContainText('Nearly there.');
    await expect(
      desk.editor.locator('.cm-line:has-text("this.position.minus(centre)") + * [data-comment]'),
    ).toContainText(COMMENT);
    expect((await desk.editor.locator('.cm-line').allTextContents()).join('\n')).toBe(
      `// Første Elev wrote this\n${REVERSED}`,
    );
    await desk.write(solutionOf('cohesion'));
    await desk.root.getByText('have changed, or are not in this browser: 1').click();
    await expect(desk.root.getByText(COMMENT)).toBeVisible();

    await page.goto('work/');
    await page
      .getByLabel('Restore from a file')
      .setInputFiles(asFile('x.json', zip['Anden Prøve_12_assignsubmission_file/Anden-Prøve.feedback.json']));
    await expect(page.getByRole('heading', { name: 'For Anden Prøve' })).toBeVisible();
  });
});
