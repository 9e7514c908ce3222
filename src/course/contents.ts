import { join } from 'node:path';
import { MODULES_FOLDER, namesIn, readText } from './folders.ts';

export interface ListedExercise {
  id: string;
  module: number;
  /** Such as `8.2`. */
  number: string;
}

export function moduleNumberOf(folder: string): number {
  return Number.parseInt(folder, 10);
}

/** Every exercise that a lesson uses, in the order of the course. */
export function listExercises(): ListedExercise[] {
  return namesIn(MODULES_FOLDER).flatMap((folder) => {
    const module = moduleNumberOf(folder);
    const uses = readText(join(MODULES_FOLDER, folder, 'en.mdx')).matchAll(/<Exercise\s+id="([^"]+)"/g);
    return [...uses].map(([, id = ''], index) => ({ id, module, number: `${module}.${index + 1}` }));
  });
}

export function listingOf(id: string): ListedExercise {
  const listed = listExercises().find((exercise) => exercise.id === id);
  if (!listed) throw new Error(`No lesson has <Exercise id="${id}" />.`);
  return listed;
}
