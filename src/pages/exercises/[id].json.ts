import type { APIContext } from 'astro';
import { listExercises } from '../../course/contents.ts';
import { hasTank, loadExercise } from '../../course/exercise.ts';
import { ORIGINAL } from '../../course/translation/languages.ts';
import { prepareCode, prepareDiagram, prepareOrder } from '../../desk/exercise/prepare.ts';
import { translatedLinesOf } from '../../desk/files/prepare-starter.ts';

export function getStaticPaths(): { params: { id: string } }[] {
  return listExercises().map(({ id }) => ({ params: { id } }));
}

export async function GET({ params }: APIContext): Promise<Response> {
  const exercise = loadExercise(params.id ?? '');
  const prepare = hasTank(exercise) ? prepareCode : exercise.kind === 'order' ? prepareOrder : prepareDiagram;
  const { start, solution, outline } = loadExercise(exercise.id, ORIGINAL);
  const translatedLines = translatedLinesOf([start.files, solution.files, outline].flatMap(Object.values));
  return Response.json({ ...(await prepare(exercise)), translatedLines });
}
