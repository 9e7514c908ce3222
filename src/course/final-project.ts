import { z } from 'zod';
import { readYaml } from './folders.ts';
import { BUILT_LANGUAGE } from './translation/languages.ts';
import { pathIn } from './translation/texts.ts';

const strings = z.record(z.string(), z.string());

const schema = z.strictObject({
  brief: z.string(),
  /** Key → name, from the lowest to the highest. */
  levels: strings,
  /** Each criterion has a `title`, and a sentence for each level. */
  rubric: z.record(z.string(), z.object({ title: z.string() }).catchall(z.string())),
  report: z.array(
    z.strictObject({
      title: z.string(),
      part: z.enum(['summary', 'diagram', 'rule', 'plots', 'rubric', 'code']).optional(),
      notes: z.array(z.string()).default([]),
    }),
  ),
});

export type FinalProject = z.infer<typeof schema>;

export function loadFinalProject(language = BUILT_LANGUAGE): FinalProject {
  const path = pathIn(language, 'content/final-project/en.yaml');
  const project = readYaml(path, schema);
  for (const [id, criterion] of Object.entries(project.rubric)) {
    const lacking = Object.keys(project.levels).find((level) => !criterion[level]);
    if (lacking) throw new Error(`${path}: expected a sentence for "${lacking}" under "${id}", and found none.`);
  }
  return project;
}
