import { openExercise } from '../browser/student.ts';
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

/** Timed once the school has formed, when each fish has the most neighbours. */
export async function paceOf(desk) {
  await desk.waitForStep(300);
  return desk.root.evaluate(async (root, watchMs) => {
    const readout = root.querySelector('[data-step]');
    let pictures = 0;
    const observer = new MutationObserver(() => pictures++);
    observer.observe(readout, { attributes: true });
    const [first, began] = [Number(readout.dataset.step), performance.now()];
    await new Promise((resolve) => setTimeout(resolve, watchMs));
    observer.disconnect();
    const seconds = (performance.now() - began) / 1000;
    return { steps: (readout.dataset.step - first) / seconds, pictures: pictures / seconds };
  }, WATCH_MS);
}

/** From the press, after an edit, until the new run's first step has been painted. */
export async function runToFirstFrame(desk) {
  const times = [];
  for (let press = 0; press < PRESSES; press++) {
    await desk.write(`${twoHundredFish()['alignment.ts']}// ${press}`);
    await desk.waitForStep(90);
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
