import type { ComponentChildren, JSX } from 'preact';
import { workText } from '#text/hand-in.ts';
import { projectText } from '#text/project.ts';
import type { ModuleOutline } from '../course/outline.ts';
import { type Answer, answerIn } from '../desk/exercise/answers.ts';
import { fetchExercise } from '../desk/exercise/fetch-exercise.ts';
import { OrderedLines } from '../desk/exercise/ordered-lines.tsx';
import type { AnyExerciseData } from '../desk/exercise-data.ts';
import { CodeDiagram } from '../diagrams/code-diagram.tsx';
import { DiagramView } from '../diagrams/diagram-view.tsx';
import { Listing } from '../editor/listing.tsx';
import { UNTRANSLATED } from '../i18n/untranslated.ts';
import { FILE_SIZE_LIMIT, type SourceFiles } from '../runner/program.ts';
import { useModule } from '../stage/hooks.ts';
import { Sentence } from '../stage/sentence.tsx';
import { savedProject } from '../work/project.ts';
import type { SavedWork } from '../work/saved-work.ts';
import { noteSlot } from '../work/slots.ts';

interface Props {
  work: SavedWork;
  outline: ModuleOutline[];
  /** What to say about how an exercise went. */
  verdictOf(id: string): ComponentChildren;
}

export async function fetchCourse(outline: ModuleOutline[]): Promise<Map<string, AnyExerciseData>> {
  const exercises = await Promise.all(outline.flatMap((module) => module.exercises).map(({ id }) => fetchExercise(id)));
  return new Map(exercises.map((data) => [data.id, data]));
}

function Files({ files, names }: { files: SourceFiles; names: string[] }): JSX.Element {
  return (
    <>
      {names.map((name) => (
        <figure class="excerpt">
          <figcaption {...UNTRANSLATED}>{name}</figcaption>
          <Listing source={(files[name] ?? '').slice(0, FILE_SIZE_LIMIT)} />
        </figure>
      ))}
    </>
  );
}

function AnswerView({ data, answer }: { data: AnyExerciseData; answer: Answer }): JSX.Element {
  const { files = {}, ownFiles = [], sliders = {}, order = [], diagram } = answer;
  return (
    <>
      <Files files={files} names={ownFiles} />
      {Object.keys(sliders).length > 0 && (
        <p>
          {Object.entries(sliders)
            .map(([label, { value }]) => `${label}: ${value}`)
            .join(' · ')}
        </p>
      )}
      {'lines' in data && <OrderedLines data={data} order={order} />}
      {diagram && <DiagramView diagram={diagram} />}
    </>
  );
}

/** One student's notes from a module, each under its question. */
export function Notes({ work, notes }: { work: SavedWork; notes: ModuleOutline['notes'] }): JSX.Element {
  return (
    <>
      {notes
        .filter(({ id }) => work.get(noteSlot(id))?.trim())
        .map(({ id, prompt }) => (
          <div class="written-note">
            <p>
              <Sentence text={prompt} />
            </p>
            <blockquote>{work.get(noteSlot(id))}</blockquote>
          </div>
        ))}
    </>
  );
}

/** All that one student has written, in the order of the course. */
export function Report({ work, outline, verdictOf }: Props): JSX.Element {
  const { module: course, failed } = useModule(() => fetchCourse(outline));
  if (!course) return <p class="empty">{failed && workText.cannotLoad}</p>;
  const project = savedProject(work);
  const sections = outline.flatMap(({ number, title, exercises, notes }) => {
    const answers = exercises.flatMap((exercise) => {
      const data = course.get(exercise.id);
      const answer = data && answerIn(work, data);
      return data && answer?.isTouched === true ? { ...exercise, data, answer } : [];
    });
    if (answers.length === 0 && !notes.some(({ id }) => work.get(noteSlot(id))?.trim())) return [];
    return (
      <section>
        <h3>{`${number}. ${title}`}</h3>
        {answers.map(({ id, number: exerciseNumber, title: exerciseTitle, isProjectStep, data, answer }) => (
          <div data-answer={id}>
            <h4>{`${exerciseNumber} ${exerciseTitle}`}</h4>
            <p class="report-verdict">{verdictOf(id)}</p>
            {!isProjectStep && <AnswerView data={data} answer={answer} />}
          </div>
        ))}
        <Notes work={work} notes={notes} />
      </section>
    );
  });
  const hasProject = Object.keys(project).length > 0;
  return (
    <div class="written-report">
      {sections}
      {hasProject && (
        <section>
          <h3>{projectText.title}</h3>
          <CodeDiagram sources={Object.values(project)} />
          <Files files={project} names={Object.keys(project)} />
        </section>
      )}
      {sections.length === 0 && !hasProject && <p>{workText.nothingYet}</p>}
    </div>
  );
}
