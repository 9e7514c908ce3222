import { parameterText } from '#text/parameters.ts';
import { loadPresets } from '../../src/lab/presets.ts';
import { violationsIn } from './axe.ts';
import { openLab } from './lab-user.ts';
import { expect, test } from './student.ts';

test('every setting has a control that reaches the saved file', async ({ page }) => {
  const lab = await openLab(page);
  const setAll = async (numbers) => {
    for (const [key, value] of Object.entries(numbers)) {
      const { label } = parameterText[key];
      const before = await lab.box(label).inputValue();
      await page.getByRole('slider', { name: label, exact: true }).press('ArrowLeft');
      await expect(lab.box(label)).not.toHaveValue(before);
      await lab.type(label, String(value).replace('.', ','));
    }
  };
  const prey = {
    separation: 1,
    alignment: 0.2,
    cohesion: 0.004,
    count: 30,
    sight: 2000,
    sightAngle: 200,
    separationRadius: 20,
  };
  const more = { maxNeighbours: 5, minSpeed: 1, maxSpeed: 5, maxTurn: 30, flee: 0.1, startSpeed: 2.2, size: 12 };
  await lab.unfold();
  for (const checkbox of await page.getByRole('checkbox').all()) await checkbox.check();
  await setAll({ ...prey, ...more });
  for (const choice of ['Inverse', 'Ring']) await lab.choose(choice);
  await page.getByLabel('Name', { exact: true }).fill('<img src=x>');
  await page.getByLabel('Colour').fill('#00ff00');
  await expect(page.getByRole('radio', { name: '<img src=x>' })).toBeChecked();
  await lab.type('Sight angle', 400);
  await expect(page.getByText('Type a number from 0 to 360.')).toBeVisible();

  await lab.press('Add prey');
  await page.locator('.lab-panel').getByRole('radio', { name: 'Hunter' }).check();
  await lab.press('Add hunters');
  await setAll({ chase: 0.02, catchRadius: 5 });
  await lab.press('Add prey');
  await lab.press('Remove this flock');

  await lab.tab('Water');
  await lab.unfold();
  const world = { margin: 60, edgeTurn: 0.5, width: 900, height: 600, timeStep: 0.5 };
  await setAll({ ...world, currentX: 0.5, currentY: -1 });
  await page.getByRole('slider', { name: 'Time step' }).press('Home');
  await expect(lab.box('Time step')).toHaveValue('0.1');
  await lab.type('Time step', 0.5);
  await lab.type('Seed', 42);
  for (const edges of ['Bounce', 'Wrap', 'Open']) await lab.repaintsOn(() => lab.choose(edges));
  expect(await lab.saved()).toMatchObject({
    seed: 42,
    world: { ...world, current: [0.5, -1], edges: 'open' },
    flocks: [
      { ...prey, ...more, separationMode: 'inverse', formation: 'ring', name: '<img src=x>', colour: '#00ff00' },
      { role: 'hunter' },
      { role: 'hunter', chase: 0.02, catchRadius: 5 },
    ],
  });
});

test('the transport, the inspector and the view', async ({ page }) => {
  const lab = await openLab(page);
  const start = await lab.picture();
  await lab.press('Play');
  await lab.waitForStep(30);
  await lab.repaintsOn(async () => lab.waitForStep((await lab.step()) + 5));
  await lab.type('Count', 40);
  await lab.press('Pause');
  const paused = await lab.step();
  expect(paused).toBeGreaterThanOrEqual(30);
  await expect(lab.measure('count')).toHaveText('40');
  await lab.press('Step');
  await expect.poll(lab.step).toBe(paused + 1);
  await lab.press('Step back');
  await expect.poll(lab.step).toBe(paused);

  await lab.tab('View');
  await lab.repaintsOn(() => page.getByLabel('Trails').check());
  for (const colouring of ['Heading', 'Speed', 'Flock']) await lab.repaintsOn(() => lab.choose(colouring));
  await lab.repaintsOn(() => lab.press('Zoom in'));
  await lab.repaintsOn(() => lab.tank.dragTo(lab.tank, { targetPosition: { x: 50, y: 50 } }));
  for (const button of ['Zoom out', 'Whole tank']) await lab.repaintsOn(() => lab.press(button));

  await page.getByRole('slider', { name: 'Rewind' }).press('Home');
  await expect(lab.measure('count')).toHaveText('120');
  expect((await lab.picture()) === start).toBe(true);

  await lab.tab('Inspect');
  await lab.press('Choose one for me');
  await expect(page.locator('.overlay [data-arrow="cohesion"]')).toBeAttached();
  for (const button of ['Next fish', 'Previous fish']) {
    const name = await page.getByText(/Herring #/).textContent();
    await lab.press(button);
    await expect(page.getByText(/Herring #/)).not.toHaveText(name);
  }
  await lab.tab('Flocks');
  await lab.unfold();
  await lab.type('Sight', 0);
  await lab.tab('Inspect');
  await expect(page.getByRole('row', { name: 'cohesion' })).toContainText('(0, 0)');
  await lab.press('Stop inspecting');

  await lab.repaintsOn(() => lab.press('New seed'));
  await lab.press('Empty the tank');
  await expect(lab.measure('count')).toHaveText('0');
  await lab.press('Undo');
  await expect(lab.measure('count')).toHaveText('120');
  for (const { name, watch } of loadPresets()) {
    await lab.press(name);
    await expect(lab.notice).toContainText(watch);
  }
});

test('the tools work by click, by menu and by keyboard', async ({ page }) => {
  const lab = await openLab(page);
  const at = (x, y, button = 'left') => lab.tank.click({ position: { x, y }, button });
  await lab.press('Empty tank');
  await at(200, 100);
  await lab.choose('Hunter');
  await at(700, 400);
  await lab.choose('Food');
  await lab.repaintsOn(() => at(700, 60));
  await lab.choose('Rock');
  for (const x of [200, 320, 600]) await at(x, 350);
  await lab.choose('Remove');
  await at(600, 350);
  await lab.tab('Water');
  await lab.unfold();
  await lab.type('Radius of rock 2', 25);
  await lab.press('Remove rock 1');
  await at(300, 100, 'right');
  await page.getByRole('menuitem', { name: 'Add a fish' }).click();
  for (const key of ['ArrowUp', 'Shift+F10', 'ArrowDown', 'Enter']) await page.keyboard.press(key);
  await lab.choose('Fish');
  for (const key of ['ArrowRight', 'Enter']) await lab.tank.press(key);
  await expect(lab.measure('count')).toHaveText('4');
  expect(await lab.saved()).toMatchObject({
    world: { obstacles: [{ radius: 25 }] },
    flocks: [{ count: 4 }, { role: 'hunter', count: 1 }],
  });

  await lab.choose('Inspect');
  await at(200, 100);
  await expect(page.getByText('Herring #1')).toBeVisible();
  for (const [tool, push] of [
    ['Attract', /\(0\.\d+, /],
    ['Scare', /\(-\d/],
  ]) {
    await lab.choose(tool);
    await lab.tank.hover({ position: { x: 250, y: 100 } });
    await expect(page.getByRole('row', { name: 'mindPointer' })).toContainText(push);
  }
  await lab.tank.press('Space');
  await lab.waitForStep(3);
});

test('an experiment sweeps, plots, saves and can be cancelled', async ({ page }) => {
  const lab = await openLab(page);
  const fill = async (fields) => {
    for (const [name, value] of Object.entries(fields))
      await page.getByRole('textbox', { name, exact: true }).fill(value);
    await lab.press('Run experiment');
  };
  await page.getByRole('link', { name: 'Experiment' }).click();
  await page.getByRole('combobox', { name: 'Change' }).selectOption('Count');
  await page.getByRole('combobox', { name: 'Of the flock' }).selectOption('Herring');
  await fill({ From: 'ten' });
  await expect(page.getByText('From: type a whole number')).toBeVisible();
  await fill({ From: '10', To: '30', Values: '3', Seeds: '2', 'Steps a run': '30' });
  await expect(page.getByText('Finished: 6 runs.')).toBeVisible();
  await page.getByRole('combobox', { name: 'Measure' }).selectOption('Count');
  await page.getByText('The numbers', { exact: true }).click();
  await expect(page.getByRole('row', { name: '20 20 0 2' })).toBeVisible();
  expect((await lab.download('Results as CSV')).trim().split('\n')).toHaveLength(7);
  await lab.press('Watch 20 in the tank');
  await expect(lab.measure('count')).toHaveText('20');

  await fill({ From: '2000', To: '3000', 'Steps a run': '20000' });
  await expect(page.getByRole('progressbar')).toBeVisible();
  await lab.press('Cancel');
  await expect(page.getByText('Cancelled after 0 of 6 runs.')).toBeVisible();
});

test('a tank that cannot keep up says so and still obeys, and past 5,000 fish the big school is offered', async ({
  page,
}) => {
  const lab = await openLab(page);
  await lab.press('Textbook rules');
  await lab.type('Count', 5001);
  await expect(lab.notice.getByRole('link')).toHaveAttribute('href', /\/big-school\/$/);
  await expect(lab.box('Count')).toHaveValue('50');
  // Everyone sees everyone: 25 million pairs a step.
  await lab.type('Count', 5000);
  await expect(page.getByText('Distances are from a sample')).toBeVisible();
  await lab.press('Play');
  await expect(page.getByText('cannot keep up')).toBeVisible();
  await lab.type('Count', 20);
  await lab.waitForStep((await lab.step()) + 20);
  await expect(lab.measure('count')).toHaveText('20');
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test('the lab starts by itself, fits, and takes taps', async ({ page }) => {
    await page.goto('lab/');
    await expect(page.locator('[data-lab]')).toHaveAttribute('data-state', 'running');
    await page.getByRole('radio', { name: 'Fish' }).tap();
    await page.getByRole('application').tap();
    await expect(page.locator('[data-measure="count"]')).toHaveText('121');
    await expect(page.getByRole('application')).toHaveCSS('touch-action', /pan-y/);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  });
});

for (const colorScheme of ['light', 'dark']) {
  test(`axe finds nothing wrong with the lab, ${colorScheme}`, async ({ page }) => {
    await page.emulateMedia({ colorScheme });
    const lab = await openLab(page, '#lab=1.500.abc');
    await lab.tank.press('Enter');
    for (const panel of ['Inspect', 'Flocks', 'Water', 'View', 'File']) {
      await lab.tab(panel);
      await lab.unfold();
      if (panel === 'File') await lab.tank.press('Shift+F10');
      expect(await violationsIn(page)).toEqual([]);
    }
  });
}

test('a click that closes the menu does nothing else', async ({ page }) => {
  const lab = await openLab(page);
  await lab.choose('Fish');
  const count = await lab.tank.getAttribute('aria-label');
  await lab.tank.click({ button: 'right' });
  await expect(page.getByRole('menu')).toBeVisible();
  await lab.tank.click({ position: { x: 150, y: 100 } });
  await expect(page.getByRole('menu')).toBeHidden();
  await expect(lab.tank).toHaveAttribute('aria-label', count);
  await lab.tank.click({ position: { x: 150, y: 100 } });
  await expect(lab.tank).not.toHaveAttribute('aria-label', count);
});
