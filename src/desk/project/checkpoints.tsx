import type { JSX } from 'preact';
import { exerciseText } from '#text/exercise.ts';
import { projectText } from '#text/project.ts';
import { askToConfirm } from '../../browser/refusals.ts';
import { fill, formatTime } from '../../i18n/template.ts';
import type { SourceFiles } from '../../runner/program.ts';
import type { Project } from '../../work/project.ts';
import type { DeskData } from '../exercise-data.ts';

interface Props {
  project: Project;
  courseVersions: NonNullable<DeskData['courseVersions']>;
}

export function Checkpoints({ project, courseVersions }: Props): JSX.Element {
  const now = project.sources.value;
  const isInUse = (files: SourceFiles): boolean =>
    Object.keys({ ...files, ...now }).every((name) => files[name] === now[name]);
  const save = (event: JSX.TargetedSubmitEvent<HTMLFormElement>): void => {
    event.preventDefault();
    project.keep('named', String(new FormData(event.currentTarget).get('name')).trim());
    event.currentTarget.reset();
  };
  return (
    <div class="checkpoints">
      <p class="kicker">{projectText.checkpoints}</p>
      <form onSubmit={save}>
        <input
          type="text"
          name="name"
          maxLength={60}
          aria-label={projectText.checkpointName}
          placeholder={projectText.checkpointName}
        />
        <button type="submit" class="button is-small">
          {projectText.saveCheckpoint}
        </button>
      </form>
      {project.checkpoints.length === 0 && <p>{projectText.noCheckpoints}</p>}
      <ul>
        {project.checkpoints.map(({ id, name, reason, at, files }) => (
          <li key={id}>
            <span>
              {name ? <b>{name}</b> : projectText.reason[reason]} <small>{formatTime(at)}</small>
            </span>
            <button type="button" class="link-button" disabled={isInUse(files)} onClick={() => project.switchTo(files)}>
              {isInUse(files) ? projectText.isCurrent : exerciseText.restore}
            </button>
            <button
              type="button"
              class="link-button"
              onClick={() => askToConfirm(exerciseText.confirmDiscard) && project.discard(id)}
            >
              {exerciseText.discard}
            </button>
          </li>
        ))}
      </ul>
      <p class="kicker">{projectText.courseVersions}</p>
      <p>{projectText.courseHelp}</p>
      <p class="course-versions">
        {courseVersions.map(({ module: number, files }) => (
          <button
            type="button"
            class="button is-small"
            title={fill(projectText.switchTo, { number })}
            disabled={isInUse(files)}
            onClick={() => project.switchTo(files)}
          >
            {fill(projectText.asOf, { number })}
          </button>
        ))}
      </p>
    </div>
  );
}
