import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { exampleText } from '#text/exercise.ts';
import { UNTRANSLATED } from '../../i18n/untranslated.ts';
import { anchorOfExample } from '../../routing/routes.ts';
import { Icon } from '../../stage/icon.tsx';
import { passedSlot } from '../../work/slots.ts';
import { useWork } from '../../work/use-work.ts';
import { work } from '../../work/work.ts';
import type { ExampleData } from '../exercise-data.ts';
import { useLazyDesk } from '../lazy-desk.tsx';

/** A worked example: its explanation and its one change, beside a desk. */
export function LiveExample({ data }: { data: ExampleData }): JSX.Element {
  const section = useRef<HTMLElement>(null);
  const anchor = anchorOfExample(data.id);
  const { desk, view } = useLazyDesk(data, section, anchor);
  const isMade = useWork() && work.get(passedSlot(data.owner)) === true;
  return (
    <section
      ref={section}
      id={anchor}
      class="exercise is-example"
      aria-labelledby={`${anchor}-title`}
      data-example={data.id}
      data-state={desk?.player.state.value ?? 'idle'}
      data-waiting={desk ? undefined : ''}
      data-made={isMade ? '' : undefined}
    >
      <header class="exercise-task">
        <p class="kicker">
          <a href={`#${anchor}`}>{exampleText.kicker}</a>
        </p>
        <h3 id={`${anchor}-title`}>{data.title}</h3>
        <div class="example-text" dangerouslySetInnerHTML={{ __html: data.textHtml }} />
        <div class="example-change">
          <p class="kicker">
            <span class="tick-box">{isMade && <Icon name="tick" />}</span>
            {isMade ? exampleText.made : exampleText.tryIt}
          </p>
          <div dangerouslySetInnerHTML={{ __html: data.change.taskHtml }} />
          <details>
            <summary>{exampleText.showMe}</summary>
            <p class="changed-lines" {...UNTRANSLATED}>
              {data.change.lines.map(({ sign, text }) =>
                sign === '+' ? <ins>{text}</ins> : sign === '-' ? <del>{text}</del> : <span>{text}</span>,
              )}
            </p>
          </details>
        </div>
      </header>
      {view}
    </section>
  );
}
