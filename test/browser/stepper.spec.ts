import { violationsInBothThemes } from './axe.ts';
import { cohesionWith, Desk, expect, openExercise, solutionOf, test } from './student.ts';

test.use({ viewport: { width: 1366, height: 650 } });

async function openStepper(desk) {
  await desk.button('Step through').click();
  await expect(desk.button('Next step')).toBeFocused();
  return desk.root.locator('.stepper');
}

/** Presses the right arrow until the step's sentence has this text. */
async function stepTo(stepper, text) {
  for (let presses = 0; !(await stepper.getByRole('status').innerText()).includes(text); presses++) {
    expect(presses, `no step says ${text}`).toBeLessThan(40);
    const before = await stepper.getAttribute('data-stepper');
    await stepper.page().keyboard.press('ArrowRight');
    await expect(stepper).not.toHaveAttribute('data-stepper', before, { timeout: 5000 });
  }
}

test('dividing inside the loop is seen to shrink the sum on the second round', async ({ page }) => {
  const fetched = [];
  page.on('request', (request) => fetched.push(request.url()));
  const desk = await openExercise(page, 'alignment');
  await desk.write(
    solutionOf('alignment')
      .replace('(other.velocity);', '(other.velocity);\n      sum = sum.dividedBy(neighbours.length);')
      .replace(/const mean.*\s+return mean/, 'return sum'),
  );
  await desk.check('failed');
  expect(fetched.join()).not.toContain('stepper');
  const stepper = await openStepper(desk);
  await expect(stepper.locator('mark')).toHaveText('alignment');

  await stepTo(stepper, 'Round 2 begins');
  await stepTo(stepper, 'sum changes');
  const [sum, arrow] = ['[data-variable="sum"]', '[data-arrow="sum"] .arrow-reach'].map((one) => stepper.locator(one));
  await expect(sum).toContainText('(1, -3)');
  await expect(stepper.locator('.parts')).toContainText('other.velocity → (0, -2)');
  await expect(stepper.locator('.mark-label')).toContainText(['this', 'other']);
  const long = Number(await arrow.getAttribute('x2'));
  await desk.button('Next step').click();
  await desk.button('Next step').click();
  await expect(sum).toContainText('(0.5, -1.5) was (1, -3)');
  expect(Number(await arrow.getAttribute('x2'))).toBeCloseTo(long / 2);
  expect(await violationsInBothThemes(page, '#alignment')).toEqual([]);

  await stepper.getByRole('slider', { name: 'Rounds of the loop on line 9' }).fill('1');
  await expect(sum).toContainText('(1, -1) was (2, -2)');
  await desk.button('Previous step').click();
  await expect(stepper.getByRole('status')).toContainText('neighbours.length is 2');
  await page.keyboard.press('End');
  await expect(stepper.getByRole('status')).toContainText('The check expected (-0.1, -0.2)');
  await stepper.getByRole('button', { name: 'Step into times' }).click();
  await expect(stepper.locator('[aria-current="step"]')).toContainText('times(factor: number)');
  await page.keyboard.press('Escape');
  await expect(desk.button('Step through')).toBeFocused();
});

test('on the projector, fish.draw(p) reaches the hunter’s own method, which draws call by call', async ({ page }) => {
  await page.goto('modules/6/?present#one-loop');
  await expect(page.locator('.projector-bar')).toBeVisible();
  await page.keyboard.press('PageDown');
  const desk = new Desk(page, page.locator('[data-exercise="one-loop"]'));
  await desk.run(solutionOf('one-loop'));
  await expect(desk.root).toHaveAttribute('data-state', 'running');
  await desk.waitForStep(5);
  await desk.button('Pause').click();
  await expect(async () => {
    await desk.tank.press('ArrowLeft');
    await expect(desk.root.locator('.inspector strong')).toContainText('HunterFish', { timeout: 300 });
  }).toPass({ intervals: [0] });

  const [stepper, slide] = [await openStepper(desk), page.url()];
  await expect(stepper.locator('mark')).toHaveText('fish.draw(p)');
  await expect(stepper.locator('[data-outcome="found"]')).toContainText('HunterFish');
  await expect(stepper.locator('[data-outcome="overridden"]')).toContainText('Fish has one too');
  await stepTo(stepper, 'turns the axes');
  await expect(stepper.locator('.calls li')).toContainText(['Aquarium.draw', 'HunterFish.draw']);
  await expect(stepper.locator('.picture-note')).toContainText(/\(0, 0\) is now at \(\d.*turned -?\d+°/);
  const painted = () =>
    stepper.locator('canvas').evaluate((canvas) => {
      const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
      return data.filter((alpha, at) => at % 4 === 3 && alpha > 0).length;
    });
  expect(await painted()).toBe(0);
  await stepTo(stepper, 'ellipse(');
  await expect.poll(painted).toBeGreaterThan(500);
  const body = await painted();
  await stepTo(stepper, 'triangle(');
  await expect.poll(painted).toBeGreaterThan(body);
  expect(page.url()).toBe(slide);
});

test('two names for one object are two arrows to one box', async ({ page }) => {
  const desk = await openExercise(page, 'food-jar');
  await desk.tab('main.ts').click();
  await desk.write(
    "import { FoodJar } from './food-jar';\nconst jar = new FoodJar(10);\nconst same = jar;\nsame.take(4);",
  );
  const stepper = await openStepper(desk);
  await stepTo(stepper, 'same now points at the same object as jar');
  const box = stepper.locator('[data-object]');
  await expect(box).toHaveCount(1);
  await expect(stepper.locator(`path[data-to="${await box.getAttribute('data-object')}"]`)).toHaveCount(2);
  await expect(stepper.getByRole('img', { name: /jar and same point at one and the same FoodJar/ })).toBeAttached();
  await page.keyboard.press('End');
  await expect(box).toHaveText(/flakes\s*6/);
  expect(await violationsInBothThemes(page, '#food-jar')).toEqual([]);
});

test('an error is stepped up to the expression that failed', async ({ page }) => {
  const desk = await openExercise(page, 'cohesion');
  await desk.run(cohesionWith('const last = neighbours[neighbours.length];', 'const way = last.position;'));
  await desk.button('See it happen, one step at a time').click();
  const stepper = desk.root.locator('.stepper');
  await expect(desk.button('Next step')).toBeFocused();
  await stepTo(stepper, 'The program stopped here');
  await expect(stepper.locator('mark')).toHaveText('last.position');
  await expect(stepper.locator('[data-variable="last"]')).toContainText('undefined');
});
