import { z } from 'zod';
import type { SourceFiles } from '../runner/program.ts';
import { applyEdit } from './edits.ts';

/** One way the exercise can stand: the start, a solution or a mistake. */
export interface Version {
  files: SourceFiles;
  sliders: Record<string, number>;
  order: string[];
}

/** How a mistake or another solution differs from the solution. */
export const variantSchema = z.strictObject({
  edit: z.string().optional(),
  sliders: z.record(z.string(), z.number()).optional(),
  order: z.array(z.string()).optional(),
});

export type Variant = z.infer<typeof variantSchema>;

/** The whole answer for each variant, by its name. `path` is the file that they are written in. */
export function versionsOf(
  variants: [string, Variant][],
  { solution, focus }: { solution: Version; focus: string },
  path: string,
): Map<string, Version> {
  const versionOf = ({ edit = '', sliders = solution.sliders, order = solution.order }: Variant): Version => {
    const version = { files: applyEdit(edit, solution.files, focus), sliders, order };
    if (JSON.stringify(version) === JSON.stringify(solution)) throw new Error('It is the same as the solution.');
    return version;
  };
  return new Map(
    variants.map(([name, variant]) => {
      try {
        return [name, versionOf(variant)];
      } catch (error) {
        throw new Error(`${path}, under "${name}": ${(error as Error).message}`);
      }
    }),
  );
}
