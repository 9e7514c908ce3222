import { buildSync } from 'esbuild';
import { openAquarium } from '../browser/p5-user.ts';
import { openExercise } from '../browser/student.ts';
import { CROWD } from './crowd-styles.ts';
import { median } from './report.ts';
import { twoHundredFish } from './student-program.ts';

const WATCH_MS = 5000;
const PRESSES = 7;

export async function openSchool(page) {
  const files = twoHundredFish();
  const desk = await openExercise(page, 'alignment');
  for (const name of ['main.ts', 'alignment.ts']) {
    await desk.tab(name).click();
    await desk.write(files[name]);
  }
  await desk.button('Run').click();
  return desk;
}

export async function openCrowd(page, program) {
  const desk = await openAquarium(page);
  await desk.tab('main.ts').click();
  await desk.run(program);
  return desk;
}

/** From asking for a lesson's address, with an empty cache, until its exercise's tank has painted a step after the first. */
export async function timeToRunningTank(page) {
  await page.addInitScript(() => {
    const look = () => {
      const desk = document.querySelector('[data-exercise="cohesion"][data-state="running"]');
      const isRunning = desk?.querySelector('canvas') && desk.querySelector('[data-step]')?.dataset.step > 0;
      if (isRunning) window.ranAt = performance.now();
      else requestAnimationFrame(look);
    };
    if (window === top) look();
  });
  await page.goto('modules/8/#cohesion', { waitUntil: 'commit' });
  return (await page.waitForFunction(() => window.ranAt, null, { polling: 500 })).jsonValue();
}

/** The least that opening could take: the same address to its first paint, with none of its scripts let in. */
export async function timeToBarePaint(page) {
  await page.route('**/*.js', (route) => route.abort());
  await page.goto('modules/8/#cohesion', { waitUntil: 'commit' });
  const paintedAt = () => performance.getEntriesByName('first-contentful-paint')[0]?.startTime;
  return (await page.waitForFunction(paintedAt, null, { polling: 500 })).jsonValue();
}

/** The least that the crowd's step could take: the library alone in a worker, with nothing guarded, traced or drawn. */
export async function timeBareCrowd(page) {
  const contents = `${CROWD.replace('show(aquarium);', '')}
    for (let step = 0; step < 300; step++) aquarium.update();
    const began = performance.now();
    for (let step = 0; step < 300; step++) aquarium.update();
    postMessage((performance.now() - began) / 300);`;
  const alias = { schooling: './src/library/index.ts' };
  const stdin = { contents, loader: 'ts', resolveDir: '.' };
  const [{ text }] = buildSync({ stdin, alias, bundle: true, write: false }).outputFiles;
  await page.goto('favicon.svg');
  return page.evaluate(
    (script) =>
      new Promise((resolve) => {
        new Worker(URL.createObjectURL(new Blob([script]))).onmessage = ({ data }) => resolve(data);
      }),
    text,
  );
}

/** Timed once the school has formed, when each fish has the most neighbours. */
export async function paceOf(desk) {
  await desk.waitForStep(300);
  return desk.root.evaluate(async (root, watchMs) => {
    const readout = root.querySelector('[data-step]');
    const [first, began] = [Number(readout.dataset.step), performance.now()];
    let [pictures, shown] = [0, first];
    while (performance.now() - began < watchMs) {
      await new Promise(requestAnimationFrame);
      if (Number(readout.dataset.step) !== shown) pictures++;
      shown = Number(readout.dataset.step);
    }
    const seconds = (performance.now() - began) / 1000;
    return { steps: (readout.dataset.step - first) / seconds, pictures: pictures / seconds };
  }, WATCH_MS);
}

/** From the press, a second and a half after an edit, until the new run's first step has been painted. */
export async function runToFirstFrame(desk) {
  const times = [];
  for (let press = 0; press < PRESSES; press++) {
    await desk.write(`${twoHundredFish()['alignment.ts']}// ${press}`);
    await desk.waitForStep((await desk.step()) + 90);
    const time = await desk.button('Run').evaluate((button) => {
      const readout = button.closest('[data-exercise]').querySelector('[data-step]');
      const [before, began] = [Number(readout.dataset.step), performance.now()];
      button.click();
      return new Promise((resolve) => {
        const observer = new MutationObserver(() => {
          if (Number(readout.dataset.step) >= before) return;
          observer.disconnect();
          requestAnimationFrame(() => resolve(performance.now() - began));
        });
        observer.observe(readout, { attributes: true });
      });
    });
    times.push(time);
  }
  return median(times);
}
