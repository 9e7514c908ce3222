import { strToU8, zipSync } from 'fflate';
import { commentText } from '#text/comments.ts';
import { answerIn } from '../../desk/exercise/answers.ts';
import type { AnyExerciseData } from '../../desk/exercise-data.ts';
import { fill } from '../../i18n/template.ts';
import { writeFeedback } from '../../work/comments/feedback.ts';
import type { Feedback, HandedIn } from '../../work/comments/received.ts';
import { fingerprint } from '../../work/fingerprint.ts';
import { fileStem } from '../../work/stored-file.ts';
import type { KeptClass } from '../kept/kept-class.ts';
import { allOf, type Student } from '../roster.ts';

/** All that the teacher has written to one student, with that student's own answers and nothing else of the class. */
export function feedbackFor(
  student: Student,
  { id: classId, comments }: Pick<KeptClass, 'id' | 'comments'>,
  course: AnyExerciseData[],
  criteria: string[],
): Feedback {
  const handedIn: Record<string, HandedIn> = {};
  const given = comments.written(student).map(({ id, exercise, text, place }) => {
    const data = course.find((one) => one.id === exercise);
    const owner = data && 'owner' in data ? data.owner : exercise;
    if (data) {
      const { files = {}, ownFiles = [], order, diagram } = answerIn(student.newest.work, data);
      const shown = Object.entries(files).filter(([name]) => ownFiles.includes(name) || name === place?.file);
      handedIn[owner] = { files: { ...handedIn[owner]?.files, ...Object.fromEntries(shown) }, order, diagram };
    }
    return { id, exercise, owner, text: text.trim(), place };
  });
  return {
    id: fingerprint([classId, student.name]),
    name: student.name,
    writtenAt: Date.now(),
    comments: given,
    handedIn,
    rubric: comments.levelsOf(student, criteria),
  };
}

export const feedbackFileName = ({ name, id }: Feedback): string =>
  fill(commentText.fileName, { name: fileStem(name) || id });

/** A file for each student. Where the hand-in came from Moodle, it lies in a folder of the name that it came in. */
export function zipOfFeedback(all: { student: Student; feedback: Feedback }[]): Uint8Array<ArrayBuffer> {
  const entries = new Map<string, Uint8Array>();
  for (const { student, feedback } of all) {
    const folder = allOf(student)
      .find(({ sender }) => sender.folder)
      ?.sender.folder?.replace(/[\\/]/g, '-');
    const name = feedbackFileName(feedback);
    let path = folder ? `${folder}/${name}` : name;
    while ([...entries.keys()].some((taken) => taken.toLowerCase() === path.toLowerCase()))
      path = path.replace(/[^/]+$/, '_$&');
    entries.set(path, strToU8(writeFeedback(feedback)));
  }
  return zipSync(Object.fromEntries(entries)) as Uint8Array<ArrayBuffer>;
}
