import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import { MAIN_FILE, type SourceFiles } from '../runner/program.ts';
import { applyEdit } from './edits.ts';
import { loadExercise } from './exercise.ts';
import { pathOf, pathsOf, readYaml, sourcesIn } from './folders.ts';
import { codeIn, filesIn } from './translation/code-table.ts';
import { BUILT_LANGUAGE, ORIGINAL } from './translation/languages.ts';
import { readTranslation } from './translation/texts.ts';

const planSchema = z.strictObject({
  focus: z.string().default(MAIN_FILE),
  locked: z.array(z.string()).default([]),
  /** File → example or exercise. The file from there, locked. An exercise gives its finished one. */
  reuse: z.record(z.string(), z.string()).default({}),
});

const textSchema = z.strictObject({
  title: z.string(),
  /** What the code does, and how. */
  text: z.string(),
  /** The change to make. */
  change: z.string(),
  /** What to notice once it is made. */
  done: z.string(),
  /** The change, as an edit. Students can ask to see it. */
  edit: z.string(),
  /** An edit that runs, and must not get the tick. */
  miss: z.string(),
});

const translationSchema = textSchema.omit({ edit: true, miss: true });

export interface Example {
  id: string;
  focus: string;
  locked: string[];
  text: z.infer<typeof textSchema>;
  files: SourceFiles;
  /** The files with the change made, and with another one made instead. */
  changed: SourceFiles;
  missed: SourceFiles;
}

/** Reads a worked example's folder. A fault in it stops the build with a message that says what to do. */
export function loadExample(id: string, language = BUILT_LANGUAGE): Example {
  const folder = pathOf('examples', id);
  const [planPath, textPath] = [join(folder, 'example.yaml'), join(folder, 'en.yaml')];
  const { focus, locked, reuse } = existsSync(planPath) ? readYaml(planPath, planSchema) : planSchema.parse({});
  const reused = Object.entries(reuse).map(([file, from]) => {
    const lender = pathsOf('examples').has(from) ? loadExample(from, ORIGINAL) : loadExercise(from, ORIGINAL).solution;
    const source = lender.files[file];
    if (source === undefined) throw new Error(`${planPath} takes ${file} from "${from}", which has no such file.`);
    return [file, source];
  });
  const files: SourceFiles = { ...sourcesIn(join(folder, 'start')), ...Object.fromEntries(reused) };
  const lacking = [focus, MAIN_FILE].find((name) => !(name in files));
  if (lacking)
    throw new Error(
      `${folder}: expected ${lacking} in start/, and found ${Object.keys(files).join(', ') || 'nothing'}.`,
    );
  const text = readYaml(textPath, textSchema);
  const edited = (key: 'edit' | 'miss'): SourceFiles => {
    try {
      return applyEdit(text[key], files, focus);
    } catch (error) {
      throw new Error(`${textPath}, under "${key}": ${(error as Error).message}`);
    }
  };
  const edit = text.edit.replace(/(?<=^[-+=] ).+/gm, (line) => codeIn(language, line));
  return {
    id,
    focus,
    locked: [...locked, ...Object.keys(reuse)],
    text: { ...text, edit, ...readTranslation(language, textPath, translationSchema) },
    files: filesIn(language, files),
    changed: filesIn(language, edited('edit')),
    missed: filesIn(language, edited('miss')),
  };
}
