import type { Rows } from '../../browser/csv.ts';
import type { ModuleOutline } from '../../course/outline.ts';
import { classText } from '../../i18n/teachers.ts';
import { noteSlot, solutionSeenSlot } from '../../work/slots.ts';
import type { Student } from '../roster.ts';
import type { Gradebook } from './gradebook.ts';

/** In the teacher's own time zone, in the one form that every spreadsheet takes for a date. */
function localTime(at: number): string {
  return new Date(at - new Date(at).getTimezoneOffset() * 60_000).toISOString().slice(0, 16).replace('T', ' ');
}

/** The class as a table for a spreadsheet. */
export function classRows(students: Student[], modules: ModuleOutline[], gradebook: Gradebook): Rows {
  const exercises = modules.flatMap((module) => module.exercises);
  const notes = modules.flatMap((module) => module.notes.map((note) => ({ ...note, number: module.number })));
  const header = [
    ...[classText.student, classText.savedColumn, classText.passed, classText.solutionsColumn],
    ...exercises.map(({ number, title }) => `${number} ${title}`),
    ...notes.map(({ number, prompt }) => `${number}: ${prompt}`),
  ];
  const rows = students.map(({ name, newest }) => {
    const statuses = exercises.map(({ id }) => gradebook.markOf(newest, id).status);
    const seen = exercises.filter(({ id }) => newest.work.get(solutionSeenSlot(id)));
    return [
      ...[name, localTime(newest.savedAt), statuses.filter((status) => status === 'passed').length],
      seen.map(({ number, title }) => `${number} ${title}`).join(' / '),
      ...statuses.map((status) => classText.status[status]),
      ...notes.map(({ id }) => newest.work.get(noteSlot(id)) ?? ''),
    ];
  });
  return [header, ...rows];
}
