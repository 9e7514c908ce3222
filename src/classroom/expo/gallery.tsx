import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect, useMemo, useRef } from 'preact/hooks';
import { classText, expoText } from '#text/teachers.ts';
import type { ModuleOutline } from '../../course/outline.ts';
import { CodeDiagram } from '../../diagrams/code-diagram.tsx';
import { Listing } from '../../editor/listing.tsx';
import { fill } from '../../i18n/template.ts';
import { UNTRANSLATED } from '../../i18n/untranslated.ts';
import { FILE_SIZE_LIMIT } from '../../runner/program.ts';
import { useSize } from '../../stage/hooks.ts';
import { Icon } from '../../stage/icon.tsx';
import { Sliders } from '../../stage/sliders.tsx';
import { Tank } from '../../stage/tank.tsx';
import { ruleMethodsIn } from '../../your-work/final-report/rule-methods.ts';
import { Notes } from '../../your-work/report.tsx';
import { type Exhibit, play } from './exhibits.ts';
import { Stopped } from './stopped.tsx';
import { gridFor, useWorldSize } from './wall.ts';

interface Props {
  notes: ModuleOutline['notes'];
  /** Absent until the teacher has asked for the code to be run. */
  isPlaying: boolean | undefined;
}

/** What a group has made: its own rule first, then its classes, and the rest for a click. */
function Details({ exhibit: { files, work }, notes }: { exhibit: Exhibit; notes: Props['notes'] }): JSX.Element {
  const rules = useMemo(() => ruleMethodsIn(files), []);
  const listing = (file: string, source: string): JSX.Element => (
    <figure class="excerpt">
      <figcaption {...UNTRANSLATED}>{file}</figcaption>
      <Listing source={source.slice(0, FILE_SIZE_LIMIT)} />
    </figure>
  );
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it
    <div class="exhibit-details" tabIndex={0}>
      {rules.length > 0 && <h3>{expoText.rule}</h3>}
      {rules.map(({ file, source }) => listing(file, source))}
      <h3>{expoText.diagram}</h3>
      <CodeDiagram sources={Object.values(files)} />
      {work && (
        <details>
          <summary>{expoText.notes}</summary>
          <Notes work={work} notes={notes} />
        </details>
      )}
      <details open={rules.length === 0}>
        <summary>{expoText.code}</summary>
        {Object.entries(files).map(([file, source]) => listing(file, source))}
      </details>
    </div>
  );
}

function Card({
  exhibit,
  notes,
  isPlaying,
  isOpen,
  onToggle,
}: Props & { exhibit: Exhibit; isOpen: boolean; onToggle(): void }): JSX.Element {
  const { name, files } = exhibit;
  const player = useMemo(() => (isPlaying === undefined ? undefined : play(exhibit)), [isPlaying === undefined]);
  const size = useWorldSize(player);
  useEffect(() => () => player?.close(), [player]);
  useEffect(() => {
    if (!player?.fault.value) player?.[isPlaying ? 'play' : 'pause']();
  }, [isPlaying]);
  return (
    <article class={isOpen ? 'exhibit is-open' : 'exhibit'} data-state={player?.state.value ?? 'idle'}>
      <div class="fitted-tank">
        {player ? (
          <Tank player={player} description={fill(expoText.tankOf, { name })} size={size}>
            {player.fault.value && (
              <p class="tank-notice">
                <Stopped player={player} files={files} />
              </p>
            )}
          </Tank>
        ) : (
          <div class="tank water" style={{ '--shape': size.width / size.height }}>
            <p class="tank-notice">{expoText.notStarted}</p>
          </div>
        )}
      </div>
      <h2>
        <button
          type="button"
          aria-expanded={isOpen}
          title={isOpen ? classText.close : expoText.open}
          onClick={onToggle}
        >
          <span>{name}</span>
          <Icon name={isOpen ? 'cross' : 'grow'} />
        </button>
      </h2>
      {isOpen && player && player.sliders.value.length > 0 && <Sliders player={player} />}
      {isOpen && <Details exhibit={exhibit} notes={notes} />}
    </article>
  );
}

/** Every tank at once, as large as they can be. One of them can have the wall to itself. */
export function Gallery({ exhibits, ...props }: Props & { exhibits: Exhibit[] }): JSX.Element {
  const root = useRef<HTMLDivElement>(null);
  const { columns, rows } = gridFor(exhibits.length, useSize(root).value);
  const opened = useSignal<Exhibit | undefined>(undefined);
  const open = (exhibit?: Exhibit): void => {
    opened.value = exhibit;
  };
  useEffect(() => {
    // A clicker goes through the open tank's rule and diagram, and then on to the next tank.
    const press = (event: KeyboardEvent): void => {
      const way = { PageDown: 1, PageUp: -1 }[event.key];
      const details = root.current?.querySelector('.exhibit-details');
      if (event.key === 'Escape') open();
      if (!way || !details || !opened.value) return;
      event.preventDefault();
      const from = details.scrollTop;
      details.scrollTop += way * details.clientHeight * 0.8;
      if (Math.abs(details.scrollTop - from) <= 1) open(exhibits[exhibits.indexOf(opened.value) + way]);
    };
    addEventListener('keydown', press);
    return () => removeEventListener('keydown', press);
  }, [exhibits]);
  return (
    <div class="gallery" ref={root} style={{ '--columns': columns, '--rows': rows }}>
      {exhibits.map((exhibit) => (
        <Card
          key={exhibit}
          {...props}
          exhibit={exhibit}
          isOpen={opened.value === exhibit}
          onToggle={() => open(opened.value === exhibit ? undefined : exhibit)}
        />
      ))}
    </div>
  );
}
