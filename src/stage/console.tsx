import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { stageText } from '#text/stage.ts';
import { formatCount } from '../i18n/numbers.ts';
import { fill } from '../i18n/template.ts';
import { UNTRANSLATED } from '../i18n/untranslated.ts';
import { EMPTY_LOG } from './console-log.ts';
import type { Player } from './player.ts';
import { Sentence } from './sentence.tsx';

export function Console({ player }: { player: Player }): JSX.Element {
  const { lines, dropped } = player.log.value;
  const list = useRef<HTMLOListElement>(null);
  useLayoutEffect(() => list.current?.scrollTo({ top: list.current.scrollHeight }), [lines]);
  const clear = (): void => {
    player.log.value = EMPTY_LOG;
  };
  if (lines.length === 0) {
    return (
      <p class="empty">
        <Sentence text={stageText.emptyConsole} />
      </p>
    );
  }
  return (
    <div class="console">
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it */}
      <ol ref={list} {...UNTRANSLATED} tabIndex={0} aria-label={stageText.console}>
        {lines.map(({ text, times, place }) => (
          <li>
            <samp>{text}</samp>
            {times > 1 && <b>×{times}</b>}
            {place && <small>{`${place.file}:${place.line}`}</small>}
          </li>
        ))}
      </ol>
      <p>
        <span>{dropped > 0 && fill(stageText.droppedLines, { count: formatCount(dropped) })}</span>
        <button type="button" class="link-button" onClick={clear}>
          {stageText.clearConsole}
        </button>
      </p>
    </div>
  );
}
