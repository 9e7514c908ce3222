import { batch } from '@preact/signals';
import { loadText } from '#text/projection.ts';
import { askedPlace } from '../../../desk/asked-place.ts';
import { fetchExercise } from '../../../desk/exercise/fetch-exercise.ts';
import type { AnyExerciseData } from '../../../desk/exercise-data.ts';
import { ExerciseFiles } from '../../../desk/files/exercise-files.ts';
import { routeTo, routeToSlide } from '../../../routing/routes.ts';
import { LinkError } from '../../../work/link.ts';
import { Project } from '../../../work/project.ts';
import { savedSliders } from '../../../work/saved-sliders.ts';
import { fragmentFor, readSharedWork, type SharedWork } from '../../../work/shared-work.ts';
import { checkedSlot, diagramSlot, lineOrderSlot, openFileSlot, passedSlot } from '../../../work/slots.ts';
import { work } from '../../../work/work.ts';
import type { Projector } from '../projector.ts';
import type { Mistake } from './mistakes.ts';

/** Where an aquarium goes when the module on the projector has no step of My aquarium. */
const LAST_STEP_OF_THE_AQUARIUM = 'your-own-rule';

export async function fetchMistakes(id: string): Promise<Mistake[]> {
  const response = await fetch(routeTo(`mistakes/${id}.json`));
  if (!response.ok) throw new Error(`${response.url}: ${response.status}`);
  return response.json();
}

function firstNewLine(source: string, starter: string, from = 1): number | undefined {
  const given = new Set(starter.split('\n').map((line) => line.trim()));
  return source.split('\n').findIndex((line, at) => at + 1 >= from && !given.has(line.trim())) + 1 || undefined;
}

/** On the projector, `work` is a scratch copy. */
function write(data: AnyExerciseData, { files = {}, sliders = {}, order, diagram }: SharedWork): void {
  for (const slot of [checkedSlot(data.id), passedSlot(data.id)]) work.set<unknown>(slot, null);
  if (!('files' in data)) {
    if ('lines' in data) work.set(lineOrderSlot(data.id), order ?? null);
    else work.set(diagramSlot(data.id), diagram ?? null);
    return;
  }
  const start = Object.fromEntries(data.files.map(({ name, text }) => [name, text]));
  if (data.courseVersions) new Project(work, {}).switchTo({ ...start, ...files });
  else {
    const own = new ExerciseFiles(data.owner, data.files);
    for (const { name, text, borrowedFrom } of data.files) {
      // Or the answer would be written into the earlier exercise.
      if (borrowedFrom) own.borrow(name, false);
      own.edit(name, files[name] ?? text);
    }
  }
  const settings = savedSliders(data.owner, work);
  for (const label of Object.keys({ ...settings.read(), ...sliders })) settings.write(label, sliders[label] ?? null);
  const changed = data.files.find(({ name, text }) => (files[name] ?? text) !== text);
  work.set(openFileSlot(data.owner), changed?.name ?? null);
  if (!changed) return;
  const { name: file, text } = changed;
  const taskBegins = firstNewLine(data.solution.files[file] ?? text, text) ?? 1;
  // Above the task, an answer may differ by the student's own work from earlier exercises.
  const line = firstNewLine(files[file] ?? '', text, taskBegins - 2) ?? taskBegins;
  askedPlace.value = { exercise: data.id, file, line };
}

/** The aquarium's desk that is nearest to the step on show. */
function aquariumStep({ steps, index }: Projector): string {
  const inOrder = [...steps.slice(index.value), ...steps.slice(0, index.value).reverse()];
  const desks = inOrder.flatMap(({ elements }) =>
    elements.flatMap((one) => one.querySelector('[data-aquarium-step]') ?? []),
  );
  return desks[0]?.id ?? LAST_STEP_OF_THE_AQUARIUM;
}

/** Puts an answer on its exercise's slide, in whichever module that is. It runs only if the teacher has just asked for it. */
export async function putOnSlide(projector: Projector, shared: SharedWork, isAsked: boolean): Promise<void> {
  const id = shared.exercise ?? aquariumStep(projector);
  const [data] = await Promise.all([fetchExercise(id).catch(() => undefined), work.open()]);
  if (!data) throw new LinkError(loadText.noExercise);
  const section = document.querySelector(`[data-exercise="${id}"]`);
  if (!section) {
    location.assign(routeToSlide(Number.parseInt(data.number, 10), fragmentFor({ ...shared, exercise: id }).slice(1)));
    return;
  }
  batch(() => write(data, shared));
  projector.go(projector.indexOf(section, 'desk'));
  if (isAsked && 'files' in data) pressRun(section);
}

/** A desk that has not woken yet has its button disabled. */
function pressRun(section: Element): void {
  const button = section.querySelector<HTMLButtonElement>('.actions .button');
  if (button?.disabled) setTimeout(pressRun, 50, section);
  else button?.click();
}

/** Follows `#work=…`, which is a student's link, and `#mistake=EXERCISE.KEY`. */
export async function loadAddress(projector: Projector, fragment: string): Promise<void> {
  const [, id, key] = /^#mistake=([a-z0-9-]+)\.(.+)$/.exec(fragment) ?? [];
  const mistake = id && (await fetchMistakes(id).catch(() => [])).find((one) => one.key === key);
  const shared = mistake ? mistake.work : readSharedWork(fragment);
  if (!shared) throw new LinkError(loadText.nothingThere);
  // The course's own code may start by itself.
  await putOnSlide(projector, shared, Boolean(mistake));
}
