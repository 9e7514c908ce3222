import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import type { ModuleOutline } from '../../course/outline.ts';
import { classText } from '../../i18n/teachers.ts';
import { fill, formatTime } from '../../i18n/template.ts';
import { solutionSeenSlot } from '../../work/slots.ts';
import { Report } from '../../your-work/report.tsx';
import { allOf, type Roster, type Student, type Submission } from '../roster.ts';
import type { Gradebook } from './gradebook.ts';
import { Verdict } from './verdict.tsx';

interface Props {
  student: Student;
  roster: Roster;
  modules: ModuleOutline[];
  gradebook: Gradebook;
  /** An older hand-in is checked only when it is looked at. */
  onShow(submission: Submission): void;
}

/** All of one student's work, and the ways to put their row right. */
export function StudentView({ student, roster, modules, gradebook, onShow }: Props): JSX.Element {
  const heading = useRef<HTMLHeadingElement>(null);
  const picked = useSignal<Submission | undefined>(undefined);
  useEffect(() => heading.current?.focus(), []);
  const all = allOf(student);
  const shown = all.find((one) => one === picked.value) ?? student.newest;
  const others = roster.students.value.filter((other) => other !== student);
  const show = (submission: Submission): void => {
    picked.value = submission;
    onShow(submission);
  };
  const merge = (event: JSX.TargetedSubmitEvent<HTMLFormElement>): void => {
    event.preventDefault();
    const other = others.find(({ name }) => name === new FormData(event.currentTarget).get('other'));
    if (other) roster.merge(student, other);
  };
  return (
    <section class="is-narrow" data-student>
      <h2 ref={heading} tabIndex={-1}>
        {student.name}
      </h2>
      <ul class="submissions">
        {all.map((one, at) => (
          <li>
            {fill(at === 0 ? classText.counts : classText.older, { time: formatTime(one.savedAt), name: one.name })}{' '}
            {one !== shown && (
              <button type="button" class="link-button" onClick={() => show(one)}>
                {classText.showIt}
              </button>
            )}{' '}
            {all.length > 1 && (
              <button type="button" class="link-button" onClick={() => roster.split(student, one)}>
                {classText.split}
              </button>
            )}
          </li>
        ))}
      </ul>
      <form class="control-row" onSubmit={merge}>
        {others.length > 0 && (
          <>
            <select name="other" required aria-label={classText.sameAs}>
              <option value="">{classText.sameAs}</option>
              {others.map(({ name }) => (
                <option value={name}>{name}</option>
              ))}
            </select>
            <button type="submit" class="button is-small">
              {classText.merge}
            </button>
          </>
        )}
        <button type="button" class="link-button" onClick={() => roster.remove(student)}>
          {classText.remove}
        </button>
      </form>
      <Report
        key={modules.length === 1 ? modules[0]?.number : 0}
        work={shown.work}
        outline={modules}
        verdictOf={(id) => (
          <Verdict mark={gradebook.markOf(shown, id)} hasSeenSolution={Boolean(shown.work.get(solutionSeenSlot(id)))} />
        )}
      />
    </section>
  );
}
