import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { keptClassText } from '#text/kept-class.ts';
import { classText } from '#text/teachers.ts';
import { askToConfirm } from '../../browser/refusals.ts';
import { fill, formatTime } from '../../i18n/template.ts';
import { IconButton } from '../../stage/icon.tsx';
import { solutionSeenSlot } from '../../work/slots.ts';
import { Report } from '../../your-work/report.tsx';
import { attendanceOf } from '../kept/attendance.ts';
import { listSlot } from '../kept/slots.ts';
import { allOf, type Student, type Submission } from '../roster.ts';
import type { OpenClass } from './open-class.ts';
import { Verdict } from './verdict.tsx';

/** All of one student's work, and the ways to put their row right. */
export function StudentView({ student, open }: { student: Student; open: OpenClass }): JSX.Element {
  const { kept, gradebook } = open;
  const [roster, modules] = [kept.roster, open.modules.value];
  const heading = useRef<HTMLHeadingElement>(null);
  const picked = useSignal<Submission | undefined>(undefined);
  useEffect(() => heading.current?.focus(), []);
  const all = allOf(student);
  const shown = all.find((one) => one === picked.value) ?? student.newest;
  const others = roster.students.value.filter((other) => other !== student);
  const show = (submission: Submission): void => {
    picked.value = submission;
    // An older hand-in is checked only when it is looked at.
    void open.mark([submission]);
  };
  const remove = (): void => {
    if (askToConfirm(fill(keptClassText.confirmRemove, { name: student.name }))) kept.remove(student);
  };
  const close = (): void => {
    open.studentName.value = undefined;
  };
  const merge = (event: JSX.TargetedSubmitEvent<HTMLFormElement>): void => {
    event.preventDefault();
    const other = others.find(({ name }) => name === new FormData(event.currentTarget).get('other'));
    if (other) roster.merge(student, other);
  };
  const rename = (event: JSX.TargetedSubmitEvent<HTMLFormElement>): void => {
    event.preventDefault();
    open.studentName.value = roster.rename(student, String(new FormData(event.currentTarget).get('name')));
  };
  const { missing } = attendanceOf(kept.store.get(listSlot) ?? '', roster.students.value);
  return (
    <section class="is-narrow" data-student>
      <h2 ref={heading} tabIndex={-1}>
        {student.name}
        <IconButton icon="cross" label={classText.close} onClick={close} />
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
              <button type="button" class="link-button" onClick={() => roster.split(one)}>
                {classText.split}
              </button>
            )}
          </li>
        ))}
      </ul>
      <form class="control-row" onSubmit={rename}>
        <input
          type="text"
          name="name"
          required
          list="missing-students"
          autocomplete="off"
          aria-label={classText.newName}
          placeholder={classText.newName}
        />
        <datalist id="missing-students">
          {missing.map((name) => (
            <option value={name} />
          ))}
        </datalist>
        <button type="submit" class="button is-small">
          {classText.rename}
        </button>
      </form>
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
        <button type="button" class="link-button" onClick={remove}>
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
