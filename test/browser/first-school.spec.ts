import { deskOf, expect, mistakeOf, solutionOf, test } from './student.ts';

test.use({ hasEditorHelp: true });

test('a student writes the three rules, wrongly first, and finds it all again after a reload', async ({ page }) => {
  await page.goto('./');
  await page
    .getByRole('main')
    .getByRole('link', { name: /Write the rules/ })
    .click();

  let cohesion = await deskOf(page, 'cohesion');
  await cohesion.run(mistakeOf('cohesion', 'reversed'));
  await cohesion.waitForStep(125);
  await cohesion.rewindTo(0);
  const atStart = await cohesion.spread();
  await cohesion.rewindTo(120);
  expect(await cohesion.spread()).toBeGreaterThan(atStart * 1.5);

  await cohesion.check('failed');
  await expect(cohesion.root.locator('.verdict')).toContainText('your subtraction is reversed');
  const picture = cohesion.root.getByRole('img', { name: /The case that went wrong/ });
  await expect(picture.locator('[data-arrow]')).toHaveCount(2);
  await expect(cohesion.root.getByRole('row', { name: /^yours/ })).toContainText('(-0.4, -0.2)');
  await expect(cohesion.root.getByRole('row', { name: /^expected/ })).toContainText('(0.4, 0.2)');
  for (const part of [cohesion.root.locator('.editor'), cohesion.tank, cohesion.button('Run'), picture]) {
    await expect(part).toBeInViewport({ ratio: 1 });
  }

  await cohesion.write(`${solutionOf('cohesion')}// mine`);
  await page.keyboard.press('ControlOrMeta+Enter');
  await cohesion.check('passed');
  await cohesion.waitForStep(65);
  await cohesion.rewindTo(60);
  expect(await cohesion.spread()).toBeLessThan(atStart);

  const separation = await deskOf(page, 'separation');
  await separation.write(solutionOf('separation'));
  await separation.check('passed');

  let alignment = await deskOf(page, 'alignment');
  await alignment.write(solutionOf('alignment'));
  await alignment.check('passed');
  await alignment.tab('cohesion.ts').click();
  await expect(alignment.editor).toContainText('// mine');
  const order = async () => Number(await alignment.root.locator('[data-order]').getAttribute('data-order'));
  await expect.poll(order, { timeout: 90_000 }).toBeGreaterThan(0.85);

  await alignment.root.getByRole('slider', { name: 'Alignment' }).fill('0');
  await expect.poll(order, { timeout: 90_000 }).toBeLessThan(0.4);
  await alignment.setSlider('Alignment', '0,25');

  await page.reload();
  alignment = await deskOf(page, 'alignment');
  await expect(alignment.root).toHaveAttribute('data-state', 'running');
  await expect(alignment.root).toHaveAttribute('data-check', 'passed');
  await expect(alignment.tab('cohesion.ts')).toHaveAttribute('aria-selected', 'true');
  await expect(alignment.root.getByRole('slider', { name: 'Alignment' })).toHaveValue('0.25');
  await alignment.tab('alignment.ts').click();
  await expect(alignment.editor).toContainText('mean.minus(this.velocity)');
  cohesion = await deskOf(page, 'cohesion');
  await expect(cohesion.editor).toContainText('// mine');

  await page.goto('./');
  await expect(page.getByRole('link', { name: 'Continue' })).toHaveAttribute('href', '/modules/8/');
  await expect(
    page
      .getByRole('main')
      .getByRole('link', { name: /Write the rules/ })
      .getByRole('img'),
  ).toHaveAccessibleName(/^3 of/);
});
