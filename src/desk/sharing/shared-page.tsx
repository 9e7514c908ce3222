import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { shareText } from '#text/hand-in.ts';
import { projectText } from '#text/project.ts';
import { DiagramView } from '../../diagrams/diagram-view.tsx';
import { routeTo } from '../../routing/routes.ts';
import { SKETCH_FILE, sketchPastedIn } from '../../runner/p5/recognise.ts';
import { isP5Sketch, MAIN_FILE, type SourceFiles } from '../../runner/program.ts';
import { fingerprint } from '../../work/fingerprint.ts';
import { LinkError, watchLinks } from '../../work/link.ts';
import { keepPhotos } from '../../work/photos.ts';
import { Project } from '../../work/project.ts';
import { readSharedWork, type SharedWork } from '../../work/shared-work.ts';
import { sliderSlot } from '../../work/slots.ts';
import { work } from '../../work/work.ts';
import { CodeExercise } from '../exercise/code-exercise.tsx';
import { DiagramExercise } from '../exercise/diagram-exercise.tsx';
import { fetchExercise } from '../exercise/fetch-exercise.ts';
import { OrderExercise } from '../exercise/order-exercise.tsx';
import type { AnyExerciseData, StartFile } from '../exercise-data.ts';
import { isStarter } from '../files/starters.ts';
import { FreeDesk } from '../free-desk.tsx';

interface Opened {
  shared: SharedWork;
  /** What the copy is saved under. The same link always opens the same copy. */
  id: string;
  exercise: AnyExerciseData | undefined;
}

async function open(fragment: string): Promise<Opened> {
  const shared = readSharedWork(fragment);
  if (!shared) throw new LinkError(shareText.noLink);
  const id = `shared-${fingerprint(shared)}`;
  await work.open();
  for (const [label, setting] of Object.entries(shared.sliders ?? {})) {
    if (!work.get(sliderSlot(id, label))) work.set(sliderSlot(id, label), setting);
  }
  return {
    shared,
    id,
    exercise: shared.exercise ? await fetchExercise(shared.exercise).catch(() => undefined) : undefined,
  };
}

function startFiles(files: SourceFiles, like: StartFile[] = []): StartFile[] {
  const known = [...like.map(({ name }) => name), MAIN_FILE, SKETCH_FILE].filter((name) => name in files);
  return [...new Set([...known, ...Object.keys(files)])].map((name) => ({
    name,
    text: files[name] ?? '',
    isLocked: false,
  }));
}

function isUnchanged({ shared, exercise }: Opened): boolean {
  if (!exercise) return false;
  if (!('files' in exercise)) return fingerprint(shared.order ?? shared.diagram) === fingerprint(exercise.start);
  return (
    exercise.files.every((start) => isStarter(start, shared.files?.[start.name])) &&
    Object.keys(shared.sliders ?? {}).length === 0
  );
}

function Copy({ shared: { files, order, diagram, album }, id, exercise }: Opened): JSX.Element | null {
  const copy = { id, copyOf: exercise?.id ?? '' };
  if (exercise && 'files' in exercise && files) {
    const { courseVersions: _ownProject, ...data } = exercise;
    return (
      <CodeExercise
        data={{ ...data, ...copy, owner: id, isFromLink: true, files: startFiles(files, exercise.files) }}
      />
    );
  }
  if (exercise && 'lines' in exercise && order) {
    const start = [...new Set([...order.filter((key) => exercise.start.includes(key)), ...exercise.start])];
    return <OrderExercise data={{ ...exercise, ...copy, start }} />;
  }
  if (exercise && !('files' in exercise) && !('lines' in exercise) && diagram)
    return <DiagramExercise data={{ ...exercise, ...copy, start: diagram }} />;
  if (diagram) return <DiagramView diagram={diagram} />;
  if (!files) return null;
  return (
    <FreeDesk
      data={{
        owner: id,
        title: shareText.pageTitle,
        isFromLink: true,
        album,
        files: startFiles(sketchPastedIn(files) ?? files),
        size: { width: 800, height: 500 },
      }}
    />
  );
}

/** Opens the link in the page's address as a copy, and each new one that is opened in this tab. */
export function SharedPage(): JSX.Element {
  const opened = useSignal<Opened | undefined>(undefined);
  const news = useSignal('');
  useEffect(
    () =>
      watchLinks((fragment) => {
        // A plain anchor, such as the skip link, is not a new link.
        if (opened.value && !fragment.includes('=')) return;
        const show = (next: Opened | undefined, text: string): void => {
          if (location.hash === fragment) [opened.value, news.value] = [next, text];
        };
        open(fragment).then(
          (next) => show(next, ''),
          (error: Error) => show(undefined, error.message),
        );
      }),
    [],
  );
  const now = opened.value;
  const adopt = (): void => {
    const { files = {}, album = {} } = now?.shared ?? {};
    new Project(work, {}).switchTo(sketchPastedIn(files) ?? files);
    news.value = [shareText.adopted, ...keepPhotos(work, album)].join(' ');
  };
  return (
    <div class="shared">
      <p class="strip is-warning" role="status" hidden={!news.value}>
        {news.value}
        {news.value.startsWith(shareText.adopted) && <a href={routeTo('aquarium/')}>{projectText.title}</a>}
      </p>
      {now && (
        <>
          <p class="strip">
            {shareText.isCopy} {isUnchanged(now) && shareText.unchanged}{' '}
            {now.shared.exercise && !now.exercise && shareText.unknownExercise}
            {!now.shared.exercise &&
              (now.shared.files?.[MAIN_FILE] !== undefined || isP5Sketch(now.shared.files ?? {})) && (
                <button type="button" class="link-button" onClick={adopt}>
                  {shareText.adopt}
                </button>
              )}
          </p>
          <Copy key={now.id} {...now} />
        </>
      )}
    </div>
  );
}
