import type { JSX } from 'preact';
import { useEffect, useMemo } from 'preact/hooks';
import type { ModuleOutline } from '../../course/outline.ts';
import { CodeDiagram } from '../../diagrams/code-diagram.tsx';
import { expoText } from '../../i18n/teachers.ts';
import { fill } from '../../i18n/template.ts';
import { Sliders } from '../../stage/sliders.tsx';
import { Tank } from '../../stage/tank.tsx';
import { Notes } from '../../your-work/report.tsx';
import { type Exhibit, play } from './exhibits.ts';
import { Stopped } from './stopped.tsx';

const SIZE = { width: 800, height: 500 };

interface Props {
  exhibit: Exhibit;
  notes: ModuleOutline['notes'];
  /** Absent until the teacher has asked for the code to be run. */
  isPlaying: boolean | undefined;
}

export function GalleryCard({ exhibit, notes, isPlaying }: Props): JSX.Element {
  const { name, files, work } = exhibit;
  const player = useMemo(() => (isPlaying === undefined ? undefined : play(exhibit)), [isPlaying === undefined]);
  useEffect(() => () => player?.close(), [player]);
  useEffect(() => {
    if (!player?.fault.value) player?.[isPlaying ? 'play' : 'pause']();
  }, [isPlaying]);
  const fault = player?.fault.value;
  return (
    <article class="exhibit" data-state={player?.state.value ?? 'idle'}>
      {player ? (
        <Tank player={player} description={fill(expoText.tankOf, { name })} size={SIZE}>
          {fault && (
            <p class="tank-notice">
              <Stopped player={player} files={files} />
            </p>
          )}
        </Tank>
      ) : (
        <div class="tank water" style={{ '--shape': SIZE.width / SIZE.height }} />
      )}
      <h2>{name}</h2>
      {player && player.sliders.value.length > 0 && <Sliders player={player} />}
      <details>
        <summary>{expoText.diagram}</summary>
        <CodeDiagram sources={Object.values(files)} />
      </details>
      {work && (
        <details>
          <summary>{expoText.notes}</summary>
          <Notes work={work} notes={notes} />
        </details>
      )}
    </article>
  );
}
