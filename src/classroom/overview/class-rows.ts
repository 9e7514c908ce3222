import { commentText } from '#text/comments.ts';
import { keptClassText } from '#text/kept-class.ts';
import { classText } from '#text/teachers.ts';
import type { Rows } from '../../browser/csv.ts';
import { FINAL_PROJECT } from '../../work/comments/received.ts';
import { noteSlot, solutionSeenSlot } from '../../work/slots.ts';
import { attendanceOf } from '../kept/attendance.ts';
import { listSlot } from '../kept/slots.ts';
import type { OpenClass } from './open-class.ts';

/** In the teacher's own time zone, in the one form that every spreadsheet takes for a date. */
function localTime(at: number): string {
  return new Date(at - new Date(at).getTimezoneOffset() * 60_000).toISOString().slice(0, 16).replace('T', ' ');
}

/** The class as a table for a spreadsheet. */
export function classRows(open: OpenClass): Rows {
  const {
    students,
    gradebook,
    comments,
    report: { project },
  } = open;
  const modules = open.modules.value;
  const criteria = open.showsRubric ? Object.entries(project.rubric) : [];
  const exercises = modules.flatMap((module) => module.exercises);
  const notes = modules.flatMap((module) => module.notes.map((note) => ({ ...note, number: module.number })));
  const header = [
    ...[classText.student, classText.savedColumn, classText.passed, classText.solutionsColumn],
    ...exercises.map(({ number, title }) => `${number} ${title}`),
    ...notes.map(({ number, prompt }) => `${number}: ${prompt}`),
    ...criteria.map(([, { title }]) => `${commentText.rubric}: ${title}`),
    ...(open.showsRubric ? [commentText.onProject] : []),
  ];
  const rows = students.map((student) => {
    const { name, newest } = student;
    const statuses = exercises.map(({ id }) => gradebook.markOf(newest, id).status);
    const seen = exercises.filter(({ id }) => newest.work.get(solutionSeenSlot(id)));
    return [
      ...[name, localTime(newest.savedAt), statuses.filter((status) => status === 'passed').length],
      seen.map(({ number, title }) => `${number} ${title}`).join(' / '),
      ...statuses.map((status) => classText.status[status]),
      ...notes.map(({ id }) => newest.work.get(noteSlot(id)) ?? ''),
      ...criteria.map(([id]) => project.levels[comments.levelOf(student, id) ?? ''] ?? ''),
      ...(open.showsRubric
        ? [
            comments
              .written(student, FINAL_PROJECT)
              .map(({ text }) => text)
              .join('\n'),
          ]
        : []),
    ];
  });
  const { missing } = attendanceOf(open.kept.store.get(listSlot) ?? '', students);
  const blanks = header.slice(2).map(() => '');
  return [header, ...rows, ...missing.map((name) => [name, keptClassText.missingInCsv, ...blanks])];
}
