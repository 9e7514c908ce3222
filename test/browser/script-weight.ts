import { gzipSync } from 'node:zlib';
import { openExercise } from './student.ts';

/** Does something on a page, and gives the kilobytes of script, gzipped, that it took: fetched and inline. */
async function weigh(page, act) {
  const addresses = new Set();
  const note = (request) => request.url().endsWith('.js') && addresses.add(request.url());
  page.on('request', note);
  await act();
  page.off('request', note);
  const fetched = await Promise.all([...addresses].map(async (address) => (await page.request.get(address)).body()));
  const inline = await page.locator('script:not([src])').allTextContents();
  return [...fetched, inline.join('')].reduce((sum, script) => sum + gzipSync(script).length, 0) / 1000;
}

/** A window so low that it shows the heading alone. */
export async function weighReading(page, module, prefix = '') {
  await page.setViewportSize({ width: 1366, height: 120 });
  return weigh(page, () => page.goto(`${prefix}modules/${module}/`, { waitUntil: 'networkidle' }));
}

/** The editor is never clicked, so the language service stays out of it. */
export function weighRunning(page, id, prefix = '') {
  return weigh(page, async () => {
    const desk = await openExercise(page, id, prefix);
    await desk.button('Run').click();
    await desk.root.locator('canvas').waitFor();
    await desk.waitForStep(5);
  });
}
