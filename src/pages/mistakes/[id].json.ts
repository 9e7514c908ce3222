import type { APIContext } from 'astro';
import { mistakesOf } from '../../classroom/projection/loading/mistakes.ts';
import { loadExercise } from '../../course/exercise.ts';

export { getStaticPaths } from '../exercises/[id].json.ts';

export function GET({ params }: APIContext): Response {
  return Response.json(mistakesOf(loadExercise(params.id ?? '')));
}
