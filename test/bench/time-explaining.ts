import { readFileSync } from 'node:fs';
import { readAnswers } from '../../src/course/answer-file.ts';
import { hasTank, loadExercise } from '../../src/course/exercise.ts';
import { openExercise } from '../browser/student.ts';

export const WRONG_ANSWERS = readAnswers(readFileSync('test/data/answers.txt', 'utf8')).filter(
  ({ id, label }) => label === 'wrong' && hasTank(loadExercise(id)),
);

/** From the first press of Check in a new page, with the tank running, until nothing more is being looked for. */
export async function checkToExplanation(page, { id, files }) {
  const desk = await openExercise(page, id);
  for (const [name, text] of Object.entries(files)) {
    if ((await desk.tab(name).count()) === 0) await desk.addFile(name);
    await desk.tab(name).click();
    await desk.write(text);
  }
  // No one writes an answer in less time than the editor's own help takes to load.
  await page.waitForTimeout(3000);
  return desk.button('Check').evaluate((button) => {
    const [root, began] = [button.closest('[data-exercise]'), performance.now()];
    button.click();
    return new Promise((resolve) => {
      new MutationObserver(() => {
        if (root.dataset.check === 'failed' && !root.querySelector('.looking')) resolve(performance.now() - began);
      }).observe(root, { attributes: true, childList: true, subtree: true });
    });
  });
}
