import { expect } from '@playwright/test';

/** One desk, used as a student would, with no more than every engine's driver can do. */
export class DeskInEngine {
  constructor(tab, root) {
    this.tab = tab;
    this.root = root;
  }

  /** Waits for the text of something on the desk. */
  textOf(selector) {
    const read = () => this.tab.evaluate((all) => document.querySelector(all)?.textContent, this.root + selector);
    return expect.poll(async () => (await read()) ?? undefined, { message: selector, timeout: 60_000 });
  }

  see(selector) {
    return this.textOf(selector).toBeDefined();
  }

  /** The desk is replaced when the editor loads, so it is looked up afresh each time. */
  async arrive() {
    const scroll = (root) => {
      document.querySelector(`${root} .desk`)?.scrollIntoView();
      return document.querySelector(`${root} .cm-content`) !== null;
    };
    await expect.poll(() => this.tab.evaluate(scroll, this.root), { timeout: 60_000 }).toBe(true);
  }

  async click(selector, name) {
    const locate = ([all, wanted]) => {
      const found = [...document.querySelectorAll(all)].find(
        (one) => !wanted || (one.getAttribute('aria-label') ?? one.textContent) === wanted,
      );
      found?.scrollIntoView({ block: 'nearest' });
      const box = found?.getBoundingClientRect();
      const at = box && { x: Math.round(box.x + box.width / 2), y: Math.round(box.y + box.height / 2) };
      return at && found.contains(document.elementFromPoint(at.x, at.y)) ? at : null;
    };
    let at = null;
    await expect(async () => {
      at = await this.tab.evaluate(locate, [`${this.root} ${selector}`, name ?? '']);
      expect(at, `${selector} ${name}`).toBeTruthy();
    }).toPass({ timeout: 60_000 });
    await this.tab.click(at);
  }

  press(name) {
    return this.click('button', name);
  }

  async write(source) {
    await this.click('.cm-scroller');
    await this.tab.pressWithControl('a');
    await this.tab.evaluate((text) => {
      const paste = new Event('paste', { bubbles: true, cancelable: true });
      document.activeElement.dispatchEvent(Object.assign(paste, { clipboardData: { getData: () => text } }));
    }, source);
  }

  async swims() {
    const look = (root) => {
      const desk = document.querySelector(root);
      const canvas = desk.querySelector('canvas');
      const pixels = canvas?.getContext('2d').getImageData(0, 0, canvas.width, canvas.height).data;
      return (
        desk.dataset.state === 'running' &&
        desk.querySelector('[data-step]')?.dataset.step > 20 &&
        pixels?.some(Boolean)
      );
    };
    await expect.poll(() => this.tab.evaluate(look, this.root), { timeout: 60_000 }).toBe(true);
  }
}
