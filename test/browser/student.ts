import { readFileSync } from 'node:fs';
import { test as base, expect } from '@playwright/test';
import { listingOf } from '../../src/course/contents.ts';
import { loadExercise } from '../../src/course/exercise.ts';
import { say } from './words.ts';

export { expect };

/** Painting in software is most of what these tests cost. At 15 pictures a second, a tank still takes its 60 steps. */
function slowScreen() {
  const [request, waiting] = [requestAnimationFrame, new Map()];
  let [count, isAsked] = [0, false];
  const paint = (now) => {
    isAsked = false;
    for (const [id, act] of [...waiting]) if (waiting.delete(id)) act(now);
  };
  window.requestAnimationFrame = (act) => {
    if (!isAsked) setTimeout(() => request(paint), 50);
    isAsked = true;
    waiting.set(++count, act);
    return count;
  };
  window.cancelAnimationFrame = (id) => waiting.delete(id);
}

/** TypeScript takes seconds to start in each page. To the editor, this is a download that failed. */
function withoutEditorHelp() {
  window.Worker = class extends Worker {
    constructor(address, options) {
      super(options?.name === 'language' ? 'data:text/javascript,' : address, options);
      if (options?.name === 'language') setTimeout(() => this.dispatchEvent(new Event('error')));
    }
  };
}

/** Every test also fails on an uncaught error, and on a request to any other host. */
export const test = base.extend({
  isScreenSlow: [true, { option: true }],
  hasEditorHelp: [false, { option: true }],
  context: async ({ context, baseURL, isScreenSlow, hasEditorHelp }, use) => {
    const trouble = [];
    if (isScreenSlow) await context.addInitScript(slowScreen);
    if (!hasEditorHelp) await context.addInitScript(withoutEditorHelp);
    context.on('weberror', (error) => trouble.push(error.error().stack));
    context.on('request', (request) => {
      const { protocol, hostname, href } = new URL(request.url());
      if (protocol.startsWith('http') && hostname !== new URL(baseURL).hostname) trouble.push(href);
    });
    await use(context);
    expect(trouble).toEqual([]);
  },
});

/** Presses a button, and gives the file that it saves. */
export async function savedBy(button) {
  const [download] = await Promise.all([button.page().waitForEvent('download'), button.click()]);
  return { name: download.suggestedFilename(), buffer: readFileSync(await download.path()) };
}

export function solutionOf(id) {
  const { solution, focus } = loadExercise(id);
  return solution.files[focus];
}

export function mistakeOf(id, key) {
  const exercise = loadExercise(id);
  return exercise.mistakes.get(key).files[exercise.focus];
}

/** An editor with a tank beside it, used as a student would. */
export class Desk {
  constructor(page, root) {
    this.page = page;
    this.root = root;
    this.editor = root.locator('.cm-content');
    this.tank = root.locator('.tank-water').first();
  }

  button(name) {
    return this.root.getByRole('button', { name: say(this.page, name), exact: true });
  }

  tab(name) {
    return this.root.getByRole('tab', { name: say(this.page, name), exact: true });
  }

  async scrollTo() {
    const loaded = this.root.locator('.side-pane').getByRole('tab').or(this.button('Show a solution')).first();
    // A desk loads when it is in view, and the page may still be scrolling to the last result.
    await expect(async () => {
      await this.root.locator('.desk').evaluate((desk) => desk.scrollIntoView());
      await expect(loaded).toBeVisible({ timeout: 3000 });
    }).toPass({ timeout: 30_000 });
    return this;
  }

  async write(source) {
    await this.editor.click();
    await this.page.keyboard.press('ControlOrMeta+a');
    await this.page.keyboard.insertText(source);
  }

  async addFile(name) {
    await this.button('Add a file').click();
    await this.root.getByLabel(say(this.page, 'File name')).fill(name);
    await this.button('Add').click();
  }

  async run(source) {
    await this.write(source);
    await this.button('Run').click();
  }

  async check(outcome) {
    await this.button('Check').click();
    await expect(this.root).toHaveAttribute('data-check', outcome, { timeout: 60_000 });
  }

  async setSlider(label, value) {
    const box = this.root.getByLabel(say(this.page, '{label}, as a number', { label: say(this.page, label) }));
    await box.fill(String(value));
    await box.press('Enter');
  }

  async step() {
    return Number(await this.root.locator('[data-step]').getAttribute('data-step'));
  }

  async waitForStep(step) {
    await expect.poll(() => this.step(), { timeout: 90_000 }).toBeGreaterThanOrEqual(step);
  }

  /** Pauses, and shows exactly this step. */
  async rewindTo(step) {
    if ((await this.root.getAttribute('data-state')) === 'running') await this.button('Pause').click();
    const bar = this.root.getByLabel('Rewind');
    await expect(async () => {
      await bar.press('End');
      await bar.fill(String(Number(await bar.inputValue()) + step - (await this.step())));
      expect(await this.step()).toBe(step);
    }).toPass();
  }

  /** How far the drawn pixels lie from their own centre, as a share of the tank's width. */
  spread() {
    return this.root
      .locator('canvas')
      .first()
      .evaluate(async (canvas) => {
        // The step is shown at once, and painted with the next picture.
        await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
        const { data, width } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
        const drawn = [];
        for (let at = 0; at < data.length / 4; at++) if (data[at * 4 + 3] > 128) drawn.push([at % width, at / width]);
        const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;
        const [x, y] = [0, 1].map((axis) => mean(drawn.map((pixel) => pixel[axis])));
        return mean(drawn.map((pixel) => Math.hypot(pixel[0] - x, pixel[1] - y))) / width;
      });
  }
}

export function deskOf(page, id) {
  return new Desk(page, page.locator(`[data-exercise="${id}"]`)).scrollTo();
}

export async function openExercise(page, id, prefix = '') {
  await page.goto(`${prefix}modules/${listingOf(id).module}/`);
  return deskOf(page, id);
}

/** Module 8's first exercise, with these lines as its rule. They start on line 8. */
export function cohesionWith(...lines) {
  return loadExercise('cohesion').start.files['cohesion.ts'].replace(
    '    return',
    () => `${lines.join('\n')}\n    return`,
  );
}
