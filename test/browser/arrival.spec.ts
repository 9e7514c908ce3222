import { expect, test } from './student.ts';

test('an address that names an exercise starts that tank, and none on the way there', async ({ page }) => {
  await page.goto('modules/8/#cohesion');
  await expect(page.locator('#cohesion')).toHaveAttribute('data-state', 'running');
  await expect(page.locator('#cohesion').getByRole('button', { name: 'Run' })).toBeInViewport();
  await expect(page.locator('canvas')).toHaveCount(1);
  await expect(page.locator('iframe')).toHaveCount(1);
});

for (const [id, viewport] of [
  ['alignment', { width: 1366, height: 650 }],
  ['cohesion', { width: 1920, height: 1400 }],
  ['separation', { width: 390, height: 800 }],
]) {
  test(`at ${viewport.width} px, the rest of the lesson comes after #${id}, which holds still`, async ({ page }) => {
    await page.setViewportSize(viewport);
    await page.addInitScript(() => {
      const seen = { shift: 0, mostFar: 0 };
      Object.assign(window, { seen });
      new MutationObserver(() => {
        seen.mostFar = Math.max(seen.mostFar, document.querySelectorAll('[data-far]').length);
      }).observe(document, { subtree: true, attributeFilter: ['data-far'] });
      new PerformanceObserver((list) => {
        for (const { value } of list.getEntries()) seen.shift += value;
      }).observe({ type: 'layout-shift' });
    });
    await page.goto(`modules/8/#${id}`);
    await expect(page.locator('[data-far]')).toHaveCount(0);
    await expect(page.locator('.onwards')).toBeVisible();
    await expect(page.locator(`#${id} h3`)).toBeInViewport();
    const { shift, mostFar } = await page.evaluate(() => window.seen);
    expect(mostFar).toBeGreaterThan(10);
    expect(shift).toBeLessThan(0.2);
  });
}

test('a key or a new address brings the whole lesson at once, also if no script can be fetched', async ({ page }) => {
  await page.route('**/*.js', (route) => route.abort());
  await page.addInitScript(() => {
    window.setTimeout = () => 0;
  });
  await page.goto('modules/8/#alignment');
  const end = page.locator('.onwards');
  await expect(end).toBeHidden();
  await page.keyboard.press('Shift');
  await expect(end).toBeVisible();

  await page.goto('modules/6/#one-loop');
  await expect(end).toBeHidden();
  const last = await page.locator('[data-exercise]').last().getAttribute('id');
  await expect(page.locator(`#${last}`)).toBeHidden();
  await page.goto(`modules/6/#${last}`);
  await expect(page.locator(`#${last}`)).toBeInViewport();
});
