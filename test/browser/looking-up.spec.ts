import { Desk, expect, test } from './student.ts';

test('a term opens its definition in place, also in a later module', async ({ page }) => {
  for (const module of [1, 5]) {
    await page.goto(`modules/${module}/`);
    await page.getByRole('button', { name: 'constructor', exact: true }).first().click();
    await expect(page.locator('#term-constructor')).toBeInViewport();
    await expect(page.locator('#term-constructor')).toContainText('konstruktør');
  }
  await page.locator('#term-constructor').getByRole('link').click();
  await expect(page.getByRole('heading', { name: 'constructor' })).toBeInViewport();
});

test('a reference example runs, and can be changed', async ({ page }) => {
  await page.goto('reference/#Vector');
  await expect(page.getByRole('heading', { name: 'minus(other: Vector): Vector' })).toBeVisible();
  const desk = new Desk(page, page.locator('[data-example="Vector"]'));
  await expect(desk.root.locator('astro-island:not([ssr])')).toBeAttached();
  await desk.button('Run and change it').click();
  await expect(desk.root.locator('.console')).toContainText('its length 50');
  await desk.run('console.log(6 * 7);');
  await expect(desk.root.locator('.console')).toContainText('42');
});

test('search finds a lesson section, a term and a method', async ({ page }) => {
  await page.goto('search/?q=nedarvning');
  await expect(page.getByRole('main').getByRole('link').first()).toHaveAttribute('href', '/glossary/#inheritance');
  await page.getByRole('searchbox').fill('withLength');
  await expect(page.getByRole('main').getByRole('link').first()).toHaveAttribute(
    'href',
    '/reference/#Vector.withLength',
  );
  await page.getByRole('searchbox').fill('two names');
  await page.getByRole('link', { name: 'Two names for one object' }).click();
  await expect(page).toHaveURL(/modules\/3\/#two-names/);
});
