import { cohesionWith, deskOf, expect, openExercise, solutionOf, test } from './student.ts';

test('an error names its line, shows the original words, and can be repaired', async ({ page }) => {
  const desk = await openExercise(page, 'cohesion');
  await desk.run(cohesionWith('const speed = this.velocity.mag();'));
  await expect(desk.root).toHaveAttribute('data-state', 'error');
  await expect(desk.button('cohesion.ts, line 8')).toBeVisible();
  await expect(desk.root.locator('.line-error')).toContainText('mag');
  await desk.root.getByText('The original message').click();
  await expect(desk.root.getByText('this.velocity.mag is not a function')).toBeVisible();
  await desk.button('Fix it for me').click();
  await expect(desk.editor).toContainText('this.velocity.length()');
  await expect(desk.root).toHaveAttribute('data-state', 'running');
});

test('a syntax error fails the check, and opens the file that it is in', async ({ page }) => {
  const desk = await openExercise(page, 'cohesion');
  await desk.write(cohesionWith('console.log(“hej”);'));
  await desk.tab('main.ts').click();
  await desk.check('failed');
  await expect(desk.root.getByRole('alert')).toContainText('curly quote');
  await expect(desk.root.locator('.line-error')).toContainText('hej');
});

for (const [name, line, problem] of [
  ['an endless loop', 'for (;;);', 'endless-loop'],
  ['a list that grows for ever', 'const all = []; while (true) all.push(new Vector(0, 0));', 'endless-loop'],
  ['a promise that queues itself', 'const again = () => { Promise.resolve().then(again); }; again();', 'unresponsive'],
]) {
  test(`${name} is stopped, does not restart on reload, and costs nothing`, async ({ page }) => {
    let desk = await openExercise(page, 'cohesion');
    await desk.run(cohesionWith(line));
    await expect(desk.root.locator(`[data-problem="${problem}"]`)).toBeVisible();
    await expect(desk.root).toHaveAttribute('data-state', 'error');
    await page.reload();
    desk = await deskOf(page, 'cohesion');
    await expect(desk.root.getByText('Press Run to start your code.')).toBeVisible();
    await expect(desk.editor).toContainText(line);
    await desk.check('failed');
    await desk.run(solutionOf('cohesion'));
    await desk.waitForStep(10);
  });
}

test('300 fish that look at all pairs are only slower on a slow computer', async ({ page, context }) => {
  const desk = await openExercise(page, 'cohesion');
  await (await context.newCDPSession(page)).send('Emulation.setCPUThrottlingRate', { rate: 6 });
  await desk.tab('main.ts').click();
  // Chromium slows the page and not its workers, so the program does its work six times over.
  await desk.run(`import { random, show, Vector } from 'schooling';
    const all = Array.from({ length: 300 }, () => new Vector(random(0, 800), random(0, 500)));
    show({ update() { for (let i = 0; i < 6; i++) for (const a of all) for (const b of all) a.minus(b).length(); } });
    console.log('started');`);
  await expect(desk.root.locator('.console')).toContainText('started');
  await desk.waitForStep(20);
  await expect(desk.root).toHaveAttribute('data-state', 'running');
});

test('NaN pauses the tank, selects the fish, and says where it came from', async ({ page }) => {
  const desk = await openExercise(page, 'cohesion');
  await desk.run(cohesionWith('if (this.aquarium.steps === 9) return Vector.zero.dividedBy(0);'));
  await expect(desk.root.getByRole('alert')).toContainText(
    /cohesion.ts, line 8.*cohesion divided by zero.*GatheringFish #1 /,
  );
  await expect(desk.root).toHaveAttribute('data-state', 'paused');
  await expect(desk.root.getByRole('row', { name: /^cohesion/ })).toContainText('NaN');
  expect(await desk.step()).toBe(9);
});

test('logging from every fish stays bounded, and stays text', async ({ page }) => {
  const desk = await openExercise(page, 'cohesion');
  await desk.run(cohesionWith("console.log('<img src=x onerror=alert(1)>', this); alert('hi');"));
  await expect(desk.root.getByText(/more lines are not shown/)).toBeVisible();
  await desk.button('Pause').click();
  expect(await desk.root.locator('.console li').count()).toBeLessThanOrEqual(100);
  await expect(desk.root.locator('.console')).toContainText('<img src=x');
});

test('student code has no origin, no storage and no network', async ({ page, baseURL }) => {
  const desk = await openExercise(page, 'cohesion');
  await desk.tab('main.ts').click();
  // Takes the real functions from the prototype, behind the friendly refusals that stand in front of them.
  await desk.run(`
    const real = (name) => { for (let o = Object.getPrototypeOf(self); o; o = Object.getPrototypeOf(o)) {
      const found = Object.getOwnPropertyDescriptor(o, name); if (found) return found.get?.call(self) ?? found.value; } };
    console.log('origin', real('origin'));
    try { real('indexedDB').open('schooling'); } catch (error) { console.log('storage', error.name); }
    real('fetch').call(self, '${baseURL}', { mode: 'no-cors' }).catch((error) => console.log('network', error.name));`);
  await expect(desk.root.locator('.console samp')).toHaveText([
    'origin null',
    'storage SecurityError',
    'network TypeError',
  ]);
});

test('a runner that cannot start says so', async ({ page }) => {
  await page.route(/sandbox-worker/, (route) => route.abort());
  const desk = await openExercise(page, 'cohesion');
  await expect(desk.root.locator('[data-problem="cannot-start"]')).toBeVisible();
});
