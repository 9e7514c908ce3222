import type { JSX } from 'preact';
import { keptClassText } from '#text/kept-class.ts';
import { download } from '../../browser/download.ts';
import { notice } from '../../browser/notice.ts';
import { askToConfirm } from '../../browser/refusals.ts';
import { fill } from '../../i18n/template.ts';
import { routeTo } from '../../routing/routes.ts';
import { fileStem } from '../../work/stored-file.ts';
import { attendanceOf, isNamedIn, namesInList } from './attendance.ts';
import { writeClassFile } from './class-file.ts';
import type { Classes } from './classes.ts';
import type { KeptClass } from './kept-class.ts';
import { classNameSlot, listSlot } from './slots.ts';

/** Which class is open, and what can be done with it as a whole. */
export function ClassBar({ classes, kept }: { classes: Classes; kept: KeptClass }): JSX.Element {
  const { id, store, name } = kept;
  const others = classes.list.filter((other) => other.id !== id);
  const save = (): void =>
    download(
      fill(keptClassText.fileName, { name: fileStem(name) || id }),
      'application/json',
      writeClassFile(id, store),
    );
  const remove = async (): Promise<void> => {
    if (askToConfirm(fill(keptClassText.confirmDelete, { name })) && !(await classes.delete(kept)))
      notice.value = { text: keptClassText.notDeleted };
  };
  const action = (label: string, act: () => unknown): JSX.Element => (
    <button type="button" class="link-button" onClick={() => void act()}>
      {label}
    </button>
  );
  return (
    <div>
      <div class="class-bar">
        <input
          type="text"
          maxLength={80}
          aria-label={keptClassText.name}
          placeholder={keptClassText.name}
          value={store.get(classNameSlot) ?? ''}
          onInput={({ currentTarget }) => store.set(classNameSlot, currentTarget.value)}
        />
        {others.length > 0 && (
          <select
            aria-label={keptClassText.open}
            value=""
            onChange={({ currentTarget }) => void classes.show(currentTarget.value)}
          >
            <option value="">{keptClassText.another}</option>
            {others.map((other) => (
              <option value={other.id}>{other.name}</option>
            ))}
          </select>
        )}
        {kept.isInUse.value && (
          <>
            {action(keptClassText.newClass, () => classes.show())}
            {action(keptClassText.save, save)}
            <a href={routeTo(`expo/?class=${id}`)}>{keptClassText.expo}</a>
            {action(keptClassText.delete, remove)}
          </>
        )}
      </div>
      {store.trouble.value && kept.isInUse.value && (
        <p class="strip is-warning" role="alert">
          {keptClassText.notKept}
        </p>
      )}
    </div>
  );
}

/** The teacher's list, and who on it has not handed in. */
export function StudentList({ kept: { store, roster } }: { kept: KeptClass }): JSX.Element {
  const list = store.get(listSlot) ?? '';
  const { missing, unlisted } = attendanceOf(list, roster.students.value);
  const withReason = (name: string): string =>
    roster.unreadable.value.some(({ path }) => isNamedIn(path, name)) ? fill(keptClassText.wrongFile, { name }) : name;
  return (
    <div class="student-list">
      <details>
        <summary>{keptClassText.list}</summary>
        <label>
          {keptClassText.listHelp}
          <textarea rows={6} value={list} onInput={({ currentTarget }) => store.set(listSlot, currentTarget.value)} />
        </label>
      </details>
      {missing.length > 0 ? (
        <p data-missing>
          <b>{fill(keptClassText.missing, { count: missing.length })}</b> {missing.map(withReason).join(' · ')}
        </p>
      ) : (
        namesInList(list).length > 0 && <p>{keptClassText.nobodyMissing}</p>
      )}
      {unlisted.length > 0 && (
        <p data-unlisted>
          <b>{keptClassText.unlisted}</b> {unlisted.join(' · ')}
        </p>
      )}
    </div>
  );
}
