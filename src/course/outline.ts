import { join } from 'node:path';
import { parse } from 'yaml';
import { listExercises, moduleNumberOf } from './contents.ts';
import { loadExercise } from './exercise.ts';
import { MODULES_FOLDER, namesIn, readText } from './folders.ts';
import { BUILT_LANGUAGE } from './translation/languages.ts';
import { pathIn } from './translation/texts.ts';

/** What there is to do in a module, for the pages that show someone's work. */
export interface ModuleOutline {
  number: number;
  title: string;
  exercises: { id: string; number: string; title: string; isProjectStep: boolean }[];
  /** `prompt` is plain text, with `code` in backticks. */
  notes: { id: string; prompt: string }[];
}

export function courseOutline(): ModuleOutline[] {
  const listed = listExercises();
  return namesIn(MODULES_FOLDER).map((folder) => {
    const lesson = readText(pathIn(BUILT_LANGUAGE, join(MODULES_FOLDER, folder, 'en.mdx')));
    const number = moduleNumberOf(folder);
    const exercises = listed
      .filter(({ module }) => module === number)
      .map((one) => {
        const { text, kind } = loadExercise(one.id);
        return { id: one.id, number: one.number, title: text.title, isProjectStep: kind === 'project' };
      });
    const notes = [...lesson.matchAll(/<Note id="([^"]+)">([\s\S]*?)<\/Note>/g)].map(([, id = '', prompt = '']) => ({
      id,
      prompt: prompt
        .replace(/(`[^`]*`)|[*$]/g, '$1')
        .replace(/\s+/g, ' ')
        .trim(),
    }));
    return { number, title: parse(lesson.split(/^---$/m)[1] ?? '').title, exercises, notes };
  });
}
