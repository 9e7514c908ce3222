import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { loadText } from '#text/projection.ts';
import { classText } from '#text/teachers.ts';
import { fetchExercise } from '../../../desk/exercise/fetch-exercise.ts';
import { fill } from '../../../i18n/template.ts';
import { useModule } from '../../../stage/hooks.ts';
import { Sentence } from '../../../stage/sentence.tsx';
import type { SharedWork } from '../../../work/shared-work.ts';
import { Classes } from '../../kept/classes.ts';
import { namelessAnswer } from '../../names.ts';
import { Gradebook } from '../../overview/gradebook.ts';

interface Props {
  exercise: string;
  onPick(shared: SharedWork): void;
}

let loading: Promise<Classes> | undefined;

function Answers({ classes, id, exercise, onPick }: Props & { classes: Classes; id: string }): JSX.Element | null {
  const read = useModule(async () => {
    const [kept, data] = await Promise.all([classes.read(id), fetchExercise(exercise)]);
    // Whether an aquarium is ready-made depends on the later steps too.
    const steps =
      'files' in data && data.courseVersions
        ? await Promise.all(data.courseVersions.map((step) => fetchExercise(step.id)))
        : [data];
    const gradebook = new Gradebook(kept.store);
    // In the order of their contents, since the order of the alphabet would give names away.
    const students = kept.roster.students.value.toSorted((a, b) => a.newest.contents.localeCompare(b.newest.contents));
    void gradebook.add(
      students.map(({ newest }) => newest),
      steps,
      [data],
    );
    return { data, students, gradebook };
  }).module;
  useEffect(() => () => read?.gradebook.close(), [read]);
  if (!read) return null;
  const answers = read.students
    .filter(({ newest }) => read.gradebook.hasBegun(newest, exercise))
    .map((student) => ({ student, ...read.gradebook.markOf(student.newest, exercise) }))
    .filter(({ status }) => status !== 'ready-made');
  return (
    <ul data-class-answers>
      {answers.map(({ student, status, reason, finding }, at) => {
        const told = finding ?? reason;
        return (
          <li>
            <button type="button" onClick={() => onPick(namelessAnswer(student, read.data))}>
              <b>{fill(loadText.answer, { number: at + 1, status: classText.status[status] })}</b>{' '}
              {told && <Sentence text={told.text} values={told.values} />}
            </button>
          </li>
        );
      })}
      {answers.length === 0 && <li>{loadText.noAnswers}</li>}
    </ul>
  );
}

/** The answers to an exercise from a class that this browser keeps, by number and never by name. */
export function ClassAnswers(props: Props): JSX.Element | null {
  loading ??= new Classes().load();
  const classes = useModule(() => loading as Promise<Classes>).module;
  const picked = useSignal<string | undefined>(undefined);
  const id = picked.value ?? classes?.list[0]?.id;
  return classes && id ? (
    <>
      <h3>
        {loadText.answersFrom}{' '}
        <select
          aria-label={loadText.answersFrom}
          value={id}
          onChange={({ currentTarget }) => {
            picked.value = currentTarget.value;
          }}
        >
          {classes.list.map((one) => (
            <option value={one.id}>{one.name}</option>
          ))}
        </select>
      </h3>
      <Answers key={id} classes={classes} id={id} {...props} />
    </>
  ) : null;
}
