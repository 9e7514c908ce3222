import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { workText } from '#text/hand-in.ts';

const ID = 'as-text';

/** Takes in work from a frame that allows neither files nor new tabs. */
export function AsText({ onPasted }: { onPasted: (text: string) => void }): JSX.Element {
  const details = useRef<HTMLDetailsElement>(null);
  useEffect(() => {
    if (location.hash !== `#${ID}` || !details.current) return;
    details.current.open = true;
    details.current.querySelector('textarea')?.focus();
  }, []);
  const take = ({ currentTarget }: JSX.TargetedEvent<HTMLTextAreaElement>): void => {
    onPasted(currentTarget.value);
    currentTarget.value = '';
  };
  return (
    <details id={ID} class="as-text" ref={details}>
      <summary>{workText.asText}</summary>
      <label>
        {workText.pasteHelp}
        <textarea onInput={take} />
      </label>
    </details>
  );
}
