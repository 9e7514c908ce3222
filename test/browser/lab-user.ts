import { expect, savedBy } from './student.ts';

/** The lab, used as a student would. */
export class LabUser {
  constructor(page) {
    this.page = page;
    this.root = page.locator('[data-lab]');
    this.tank = page.getByRole('application');
    this.notice = page.locator('.lab-notice');
  }

  button = (name) => this.page.getByRole('button', { name, exact: true });
  press = (name) => this.button(name).click();
  choose = (name) => this.page.getByRole('radio', { name, exact: true }).check();
  tab = (name) => this.page.getByRole('tab', { name }).click();
  box = (label) => this.page.getByLabel(`${label}, as a number`, { exact: true });
  measure = (name) => this.page.locator(`[data-measure="${name}"]`);
  step = async () => Number(await this.page.locator('[data-step]').getAttribute('data-step'));
  waitForStep = (step) => expect.poll(this.step, { intervals: [50] }).toBeGreaterThanOrEqual(step);

  async type(label, value) {
    await this.box(label).fill(String(value));
    await this.box(label).press('Enter');
  }

  async unfold() {
    for (const summary of await this.page.locator('.lab-panel summary').all()) await summary.click();
  }

  async download(button) {
    return String((await savedBy(this.button(button))).buffer);
  }

  /** What the lab holds, by the file that it saves. */
  async saved(button = 'Save settings') {
    await this.tab('File');
    return JSON.parse(await this.download(button));
  }

  async pick(file) {
    await this.tab('File');
    const [chooser] = await Promise.all([this.page.waitForEvent('filechooser'), this.press('Choose a file')]);
    await chooser.setFiles(file);
  }

  /** The canvas, once whatever has just changed is painted. */
  picture() {
    return this.tank.locator('canvas').evaluate(async (canvas) => {
      for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
      return canvas.toDataURL();
    });
  }

  async repaintsOn(act) {
    const before = await this.picture();
    await act();
    await expect.poll(async () => (await this.picture()) !== before).toBe(true);
  }
}

/** Under reduced motion the tank waits at step 0, so a test decides when time passes. */
export async function openLab(page, fragment = '') {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await page.goto(`lab/${fragment}`);
  const lab = new LabUser(page);
  await expect(lab.root).toHaveAttribute('data-state', 'paused');
  await expect(page.locator('[data-measured="0"]')).toBeAttached();
  return lab;
}
