import { loadExercise } from '../../src/course/exercise.ts';

/** Module 8's finished fish, with all three rules written by the student, 200 of them. */
export function twoHundredFish() {
  const { files } = loadExercise('alignment').solution;
  const main = files['main.ts'].replace(/count: \d+,\s+sight: \d+/, 'count: 200');
  if (main === files['main.ts']) throw new Error('Expected a count and a sight in the alignment exercise’s main.ts.');
  return { ...files, 'main.ts': main };
}
