import { violationsInBothThemes } from './axe.ts';
import { cohesionWith, Desk, expect, openExercise, solutionOf, test } from './student.ts';

test.use({ hasEditorHelp: true });

test('a slip that no one listed is marked and named, and its change is shown last', async ({ page }) => {
  const fetched = [];
  page.on('request', (request) => fetched.push(request.url()));
  const desk = await openExercise(page, 'cohesion');
  const right = solutionOf('cohesion');
  await desk.write(right);
  await desk.check('passed');
  expect(fetched.join()).not.toContain('investigator');

  await desk.write(
    right.replace('(this.position).times(this.flock.cohesion)', '(this.position.times(this.flock.cohesion))'),
  );
  await desk.check('failed');
  const finding = desk.root.locator('[data-finding="step-on-part"]');
  await expect(finding).toContainText('times works on this.position alone');
  expect(fetched.join()).toContain('investigator');
  await expect(desk.root.locator('.cm-line.line-error')).toContainText('return centre');
  await expect(finding).not.toContainText('(this.position).times');
  await desk.button('Show me the change').click();
  await expect(finding).toContainText('centre.minus(this.position).times(this.flock.cohesion)');
  await expect(desk.button('Fix it for me')).toHaveCount(0);
  expect(await violationsInBothThemes(page, '#cohesion')).toEqual([]);

  await page.reload();
  await desk.scrollTo();
  await expect(finding).toBeVisible();
  await desk.run(right);
  await expect(finding).toHaveCount(0);
});

test('a fault that the pointer brings on is traced to where the bad value was made', async ({ page }) => {
  const desk = await openExercise(page, 'cohesion');
  const rule = cohesionWith('let goal;', 'if (pointer()?.pressed) return goal.minus(this.position);');
  await desk.run(rule.replace('import {', 'import { pointer,'));
  await desk.waitForStep(5);
  await desk.tank.click();
  await expect(desk.root.locator('[data-problem="no-value-yet"]')).toContainText('cohesion.ts, line 8');
});

test('My aquarium says why it is empty, and a tried repair fills it', async ({ page }) => {
  await page.goto('aquarium/');
  const desk = await new Desk(page, page.locator('[data-desk]')).scrollTo();
  await desk.tab('main.ts').click();
  await desk.run(
    "import { show } from 'schooling';\nclass Bubble {\n  update() {}\n  display(p) { p.circle(99, 99, 50); }\n}\nshow(new Bubble());",
  );
  const advice = desk.root.locator('[data-problem="draw-by-another-name"]');
  await expect(advice).toContainText('main.ts, line 4');
  await desk.button('Fix it for me').click();
  await expect(advice).toHaveCount(0);
  await expect.poll(() => desk.spread()).toBeGreaterThan(0);
});

test('a pass that misses a part of the task gets a remark in place of the praise, also after a reload', async ({
  page,
}) => {
  const [desk, right] = [await openExercise(page, 'moving-dot'), solutionOf('moving-dot')];
  await desk.write(right.replace('.minus(this.position)', ''));
  await desk.check('passed');
  await expect(desk.root.locator('.verdict')).toContainText('far outside the tank');
  await page.reload();
  await desk.scrollTo();
  await expect(desk.root.locator('.verdict')).toContainText('far outside the tank');
  await desk.write(right);
  await desk.check('passed');
  await expect(desk.root.locator('.verdict')).toContainText('Everything in this course moves like your dot');
});

test('a pass names a line that TypeScript has marked, until it is mended', async ({ page }) => {
  const [desk, right] = [await openExercise(page, 'hunter-subclass'), solutionOf('hunter-subclass')];
  await desk.write(right.replace(", 50, 'tomato');", "); this.size = 50; this.colour = 'tomato';"));
  await desk.check('passed');
  const leftOver = desk.root.locator('[data-left-over]');
  await expect(leftOver).toContainText('hunter-fish.ts, line 8');
  await desk.write(right);
  await expect(leftOver).toHaveCount(0);
});
