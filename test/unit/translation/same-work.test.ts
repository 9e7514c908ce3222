import { describe, expect, it } from 'vitest';
import { listExercises } from '../../../src/course/contents.ts';
import { loadExercise } from '../../../src/course/exercise.ts';
import { answerIn } from '../../../src/desk/exercise/answers.ts';
import { prepareCode } from '../../../src/desk/exercise/prepare.ts';
import { isReadyMade } from '../../../src/desk/exercise/ready-made.ts';
import { fileNow } from '../../../src/desk/files/exercise-files.ts';
import { isStampOf, stampOf } from '../../../src/desk/files/starters.ts';
import { fingerprint } from '../../../src/work/fingerprint.ts';
import { SavedWork } from '../../../src/work/saved-work.ts';

const workWith = (key, value) => SavedWork.of([{ key, value, savedAt: 1 }]);
const sourcesOf = ({ files }) => Object.fromEntries(files.map(({ name, text }) => [name, text]));
const projectIds = listExercises().flatMap(({ id }) => (loadExercise(id).kind === 'project' ? id : []));

describe.each([
  ['en', 'da'],
  ['da', 'en'],
])('work from %s, opened in %s', async (before, after) => {
  const [from, to] = await Promise.all([before, after].map((one) => prepareCode(loadExercise('cohesion', one))));
  const key = 'file/cohesion/cohesion.ts';
  const { starterPrint } = fileNow('cohesion', from.files[0], SavedWork.of([]));

  it('is as it was typed, and has no newer starter', () => {
    expect(from.files[0].text).not.toBe(to.files[0].text);
    expect(starterPrint).toBe(fingerprint(loadExercise('cohesion', 'en').start.files['cohesion.ts']));
    const now = (starter) => fileNow('cohesion', to.files[0], workWith(key, { text: '// mine', starter }));
    expect(now(starterPrint)).toMatchObject({ text: '// mine', hasNewerStarter: false });
    expect(now('an older one').hasNewerStarter).toBe(true);
  });

  it('is not begun if it was changed back to its starter', () => {
    const saved = workWith(key, { text: from.files[0].text, starter: starterPrint });
    expect(answerIn(saved, to)).toMatchObject({ isTouched: false, files: sourcesOf(to) });
  });

  it('keeps its result until it is changed', () => {
    const [checked, shown] = [from, to].map((data) => ({ ...sourcesOf(data), 'cohesion.ts': '// mine' }));
    const stamp = stampOf(checked, from.files);
    expect(isStampOf(stamp, shown, to.files)).toBe(true);
    expect(isStampOf(stamp, { ...shown, 'main.ts': '' }, to.files)).toBe(false);
    expect(isStampOf(fingerprint(shown), shown, to.files)).toBe(true);
  });

  it('is still known as the course’s own aquarium', async () => {
    const steps = await Promise.all(projectIds.map((id) => prepareCode(loadExercise(id, after))));
    for (const step of steps)
      expect(isReadyMade(step, loadExercise(step.id, before).solution.files, steps), step.id).toBe(true);
  });
});
