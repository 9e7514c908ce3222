import type { JSX } from 'preact';
import { problemPanelText } from '#text/problems.ts';
import { classText } from '#text/teachers.ts';
import type { ModuleOutline } from '../../course/outline.ts';
import { Sentence } from '../../stage/sentence.tsx';
import type { Reason } from './marking.ts';
import type { OpenClass } from './open-class.ts';
import { ProjectIt } from './project-it.tsx';

const MISTAKES_SHOWN = 10;

interface Mistake {
  exercise: ModuleOutline['exercises'][number];
  /** The verdict, if all of them got the same one, and the slip that was found. */
  reasons: Reason[];
  names: string[];
}

/** The commonest first. */
function mistakesOf({ students, exercises, gradebook }: OpenClass): Mistake[] {
  const found = new Map<string, Mistake>();
  for (const exercise of exercises.value) {
    for (const { name, newest } of students) {
      const { reason, finding } = gradebook.markOf(newest, exercise.id);
      if (!reason) continue;
      const key = `${exercise.id} ${(finding ?? reason).key}`;
      const told = finding ? [reason, finding] : [reason];
      const { reasons = told, names = [] } = found.get(key) ?? {};
      const shared = reasons.filter((one) => told.some((other) => other.key === one.key));
      found.set(key, { exercise, reasons: shared, names: [...names, name] });
    }
  }
  return [...found.values()].sort((a, b) => b.names.length - a.names.length);
}

export function CommonMistakes({ open }: { open: OpenClass }): JSX.Element | null {
  const mistakes = mistakesOf(open).slice(0, MISTAKES_SHOWN);
  return mistakes.length === 0 ? null : (
    <section class="is-narrow" id="mistakes">
      <h2>{classText.mistakes}</h2>
      {open.gradebook.progress.value.unexplained > 0 && <p class="looking">{problemPanelText.looking}</p>}
      <ol class="class-mistakes">
        {mistakes.map(({ exercise: { id, number, title }, reasons, names }) => (
          <li>
            <b>
              {names.length} <small>{classText.howMany[Number(names.length > 1)]}</small>
            </b>
            <div>
              <strong>{`${number} ${title}`.replace(/[^.?!]$/, '$&.')}</strong>
              {reasons.map(({ text, values }) => (
                <Sentence text={` ${text}`} values={values} />
              ))}
              <small>
                {names.join(', ')}{' '}
                <button type="button" class="link-button" onClick={() => open.show({ name: names[0] ?? '', id })}>
                  {classText.seeOne}
                </button>{' '}
                <ProjectIt open={open} cell={{ name: names[0] ?? '', id }} />
              </small>
            </div>
          </li>
        ))}
      </ol>
    </section>
  );
}
