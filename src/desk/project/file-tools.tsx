import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { projectText } from '#text/project.ts';
import { fill } from '../../i18n/template.ts';
import { isP5Sketch, MAIN_FILE } from '../../runner/program.ts';
import { IconButton } from '../../stage/icon.tsx';
import { type NameTrouble, type Project, tidyFileName } from '../../work/project.ts';

interface Props {
  project: Project;
  file: string;
  onOpen(name: string): void;
}

type Task = 'add' | 'rename' | 'remove';

const CONFIRM = { add: projectText.confirmAdd, rename: projectText.confirmRename, remove: projectText.confirmRemove };

/** Adds a file, or renames or deletes the open one. */
export function FileTools({ project, file, onOpen }: Props): JSX.Element {
  const isP5 = isP5Sketch(project.sources.value);
  const task = useSignal<Task | undefined>(undefined);
  const trouble = useSignal<NameTrouble | undefined>(undefined);
  const root = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => root.current?.querySelector<HTMLElement>('form input, form button')?.focus(), [task.value]);
  const begin = (next?: Task) => (): void => {
    trouble.value = undefined;
    task.value = next;
    if (!next) root.current?.querySelector('button')?.focus();
  };
  const finish = (event: JSX.TargetedSubmitEvent<HTMLFormElement>): void => {
    event.preventDefault();
    if (task.value === 'remove') project.remove(file);
    else {
      const name = tidyFileName(String(new FormData(event.currentTarget).get('name')), isP5);
      trouble.value = project.troubleWith(name, task.value === 'add');
      if (trouble.value) return;
      if (task.value === 'add') project.edit(name, isP5 ? '' : projectText.newFile);
      else project.rename(file, name);
      onOpen(name);
    }
    begin()();
  };

  return (
    <div class="file-tools" ref={root}>
      <IconButton icon="plus" label={projectText.addFile} onClick={begin('add')} />
      <IconButton icon="pencil" label={projectText.rename} onClick={begin('rename')} disabled={file === MAIN_FILE} />
      <IconButton icon="bin" label={projectText.remove} onClick={begin('remove')} disabled={!project.canRemove(file)} />
      {task.value && (
        <form key={task.value} onSubmit={finish} onKeyDown={({ key }) => key === 'Escape' && begin()()}>
          {task.value === 'remove' ? (
            <span>{fill(projectText.removeWarning, { file })}</span>
          ) : (
            <label>
              {projectText.fileName}{' '}
              <input
                type="text"
                name="name"
                defaultValue={task.value === 'rename' ? file : ''}
                autocapitalize="off"
                autocomplete="off"
              />
            </label>
          )}
          <button type="submit" class="button is-small">
            {CONFIRM[task.value]}
          </button>
          <button type="button" class="link-button" onClick={begin()}>
            {projectText.cancel}
          </button>
          {trouble.value && <small role="alert">{projectText.nameTrouble[trouble.value]}</small>}
        </form>
      )}
    </div>
  );
}
