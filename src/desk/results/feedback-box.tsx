import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { bringIntoView } from '../in-view.ts';
import type { Checker } from './checker.ts';

interface Props {
  checker: Checker | undefined;
  hasStopped?: boolean;
  children: ComponentChildren;
}

/** Where all results stand. Each new one is brought into view. */
export function FeedbackBox({ checker, hasStopped = false, children }: Props): JSX.Element {
  const box = useRef<HTMLDivElement>(null);
  const checked = checker?.shown;
  const presses = checker?.presses.value ?? 0;
  useEffect(() => {
    if (presses === 0) return;
    box.current?.scrollTo(0, 0);
    bringIntoView(box.current?.closest('.desk') ?? null);
  }, [presses]);
  const verdict = checked ? (checked.passed ? 'passed' : 'failed') : hasStopped ? 'stopped' : undefined;
  return (
    <div class="feedback" ref={box} data-verdict={verdict}>
      {children}
    </div>
  );
}
