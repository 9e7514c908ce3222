import type { JSX } from 'preact';
import { lessonText } from '#text/site.ts';
import { Sentence } from '../stage/sentence.tsx';
import { choicesSlot } from '../work/slots.ts';
import { useWork } from '../work/use-work.ts';
import { work } from '../work/work.ts';

interface Props {
  id: string;
  kinds: Record<string, string>;
  /** `text` is rendered from the course's own Markdown. */
  items: { id: string; text: string; kind: string; why: Record<string, string> }[];
}

/** Examples to sort into kinds. Every pick is answered at once. */
export function Sorter({ id, kinds, items }: Props): JSX.Element {
  const isLoaded = useWork();
  return (
    <div class="sorter">
      {items.map((item) => {
        const slot = choicesSlot(`${id}/${item.id}`);
        const picked = isLoaded ? work.get(slot)?.at(-1) : undefined;
        return (
          <fieldset data-verdict={picked && (picked === item.kind ? 'right' : 'wrong')}>
            <legend dangerouslySetInnerHTML={{ __html: item.text }} />
            <div class="choices">
              {Object.entries(kinds).map(([kind, label]) => (
                <button
                  type="button"
                  aria-pressed={kind === picked}
                  data-reveal={kind === item.kind && picked !== kind ? '' : undefined}
                  onClick={() => work.set(slot, [kind])}
                >
                  {label}
                </button>
              ))}
            </div>
            <p role="status">
              {picked && <strong>{picked === item.kind ? lessonText.right : lessonText.wrong} </strong>}
              {picked && <Sentence text={item.why[picked] ?? ''} />}
            </p>
          </fieldset>
        );
      })}
    </div>
  );
}
