import { routeTo } from '../../routing/routes.ts';
import type { AnyExerciseData } from '../exercise-data.ts';

const fetched = new Map<string, Promise<AnyExerciseData>>();

/** An exercise, for a page that is not its lesson. Rejects if there is none, or the network fails. */
export function fetchExercise(id: string): Promise<AnyExerciseData> {
  const exercise =
    fetched.get(id) ??
    fetch(routeTo(`exercises/${id}.json`)).then((response) => {
      if (!response.ok) throw new Error(`${response.url}: ${response.status}`);
      return response.json();
    });
  fetched.set(id, exercise);
  exercise.catch(() => fetched.delete(id));
  return exercise;
}
