import { z } from 'zod';
import { readYaml } from './folders.ts';

const PATH = 'content/final-project/en.yaml';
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
      part: z.enum(['diagram', 'rule', 'plots', 'rubric', 'code']).optional(),
      notes: z.array(z.string()).default([]),
    }),
  ),
});

export type FinalProject = z.infer<typeof schema>;

export function loadFinalProject(): FinalProject {
  const project = readYaml(PATH, schema);
  for (const [id, criterion] of Object.entries(project.rubric)) {
    const lacking = Object.keys(project.levels).find((level) => !criterion[level]);
    if (lacking) throw new Error(`${PATH}: expected a sentence for "${lacking}" under "${id}", and found none.`);
  }
  return project;
}
