import { type CollectionEntry, getCollection } from 'astro:content';
import { type ListedExercise, listExercises, moduleNumberOf } from '../course/contents.ts';
import { MODULES_FOLDER } from '../course/folders.ts';
import { originals } from '../course/translation/texts.ts';
import { routeToModule } from '../routing/routes.ts';

export interface Module {
  number: number;
  title: string;
  summary: string;
  href: string;
  exercises: ListedExercise[];
  entry: CollectionEntry<'modules'>;
}

export async function allModules(): Promise<Module[]> {
  const exercises = listExercises();
  return (await getCollection('modules'))
    .map((entry) => {
      const number = moduleNumberOf(entry.id);
      const own = exercises.filter(({ module }) => module === number);
      return { ...entry.data, number, href: routeToModule(number), exercises: own, entry };
    })
    .sort((a, b) => a.number - b.number);
}

/** The files that a module's lesson or guide is translated from: its own text, and the exercises and examples. */
export function sourcesOf({ entry }: Module, page: 'lesson' | 'guide'): string[] {
  const other = page === 'lesson' ? /teacher\.\w+\.mdx$/ : /\/\w+\.mdx$/;
  return originals(`${MODULES_FOLDER}/${entry.id}`).filter((path) => !other.test(path));
}
