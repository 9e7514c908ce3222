import type { JSX } from 'preact';
import { exerciseText } from '#text/exercise.ts';
import { Listing } from '../../editor/listing.tsx';
import type { Desk } from '../desk.ts';
import { Checkpoints } from '../project/checkpoints.tsx';
import { VersionCard } from './version-card.tsx';

export function Versions({ desk: { files, project, data } }: { desk: Desk }): JSX.Element {
  return (
    <div class="reading">
      <p>{exerciseText.versionsHelp}</p>
      {files.list.value.flatMap(({ name, slot, versions }) =>
        versions.map((version) => (
          <VersionCard key={version.key} name={name} slot={slot} version={version}>
            <Listing source={version.value.text} />
          </VersionCard>
        )),
      )}
      {project && <Checkpoints project={project} courseVersions={data.courseVersions ?? []} />}
    </div>
  );
}
