import { Comments } from '../../../src/classroom/answering/comments.ts';
import { Roster } from '../../../src/classroom/roster.ts';
import { loadExercise } from '../../../src/course/exercise.ts';
import { SavedWork } from '../../../src/work/saved-work.ts';
import { handInOf, savedFiles } from './hand-ins.ts';

export const REVERSED = loadExercise('cohesion').mistakes.get('reversed').files['cohesion.ts'];

/** A class in memory, with the parts that a kept one has. */
export function classOf(records = []) {
  const store = SavedWork.of(records);
  const roster = new Roster(store);
  return {
    id: 'sample',
    store,
    roster,
    comments: new Comments(store),
    named: (name) => roster.students.value.find((student) => student.name === name),
    handIn: (name, source = REVERSED, savedAt = 1, path = 'work.json') =>
      roster.add([
        { file: new Blob([handInOf(name, savedFiles('cohesion', { 'cohesion.ts': source }), savedAt)]), path },
      ]),
  };
}
