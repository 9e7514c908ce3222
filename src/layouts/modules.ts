import { type CollectionEntry, getCollection } from 'astro:content';
import { type ListedExercise, listExercises, moduleNumberOf } from '../course/contents.ts';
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
