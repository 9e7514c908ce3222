import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import { stepperText } from '#text/stepper.ts';
import { highlightLines, type Token } from '../../editor/highlight.ts';
import { UNTRANSLATED } from '../../i18n/untranslated.ts';
import type { Span, Step } from '../../runner/walk/walk.ts';

interface Props {
  source: string;
  step: Step;
  /** What lines before this step have worked out. */
  earlier: Map<number, string>;
}

interface Line {
  tokens: Token[];
  from: number;
  to: number;
  indent: number;
}

function linesOf(source: string): Line[] {
  let from = 0;
  return highlightLines(source).map((tokens) => {
    const text = tokens.map((token) => token.text).join('');
    const line = { tokens, from, to: from + text.length, indent: /^\s*/.exec(text)?.[0].length ?? 0 };
    from = line.to + 1;
    return line;
  });
}

/** The coloured pieces of a line that lie between two places in the file. */
function piecesOf(line: Line, from: number, to: number): JSX.Element[] {
  let at = line.from;
  return line.tokens.flatMap(({ text, className }) => {
    const piece = text.slice(Math.max(0, from - at), Math.max(0, to - at));
    at += text.length;
    return piece ? <span class={className || undefined}>{piece}</span> : [];
  });
}

function marked(line: Line, { span, skipped }: Step): JSX.Element[] {
  const marks = [span, skipped].filter(
    (one): one is Span => one !== undefined && one.from < line.to && one.to > line.from,
  );
  let at = line.from;
  const pieces = marks.flatMap((mark) => {
    const from = Math.max(mark.from, line.from + line.indent);
    const [lead, inside] = [piecesOf(line, at, from), piecesOf(line, from, mark.to)];
    at = mark.to;
    return [...lead, mark === span ? <mark>{inside}</mark> : <s>{inside}</s>];
  });
  return [...pieces, ...piecesOf(line, at, line.to)];
}

/** A file with the code in hand lit, and the values of its parts under it. */
export function CodeView({ source, step, earlier }: Props): JSX.Element {
  const lines = useMemo(() => linesOf(source), [source]);
  const scroller = useRef<HTMLElement>(null);
  const lastLit = Math.max(step.span.line, lines.findLastIndex(({ from }) => from < step.span.to) + 1);
  useLayoutEffect(() => {
    const box = scroller.current;
    const [first, last] = [
      box?.querySelector<HTMLElement>('[aria-current]'),
      box?.querySelector<HTMLElement>('.parts'),
    ];
    if (!box || !first) return;
    const [top, bottom] = [first.offsetTop, (last ?? first).offsetTop + (last ?? first).offsetHeight];
    if (top < box.scrollTop + 20 || bottom > box.scrollTop + box.clientHeight - 20)
      box.scrollTop = top - Math.max(0, (box.clientHeight - (bottom - top)) / 3);
  }, [step]);
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it
    <section class="stepped-code" ref={scroller} tabIndex={0} aria-label={stepperText.code} {...UNTRANSLATED}>
      {lines.map((line, at) => (
        <div
          class="stepped-line"
          style={{ '--indent': line.indent }}
          data-line={at + 1}
          aria-current={at + 1 === step.span.line ? 'step' : undefined}
        >
          <code class="listing-line">
            {marked(line, step)}
            {at + 1 !== step.span.line && earlier.has(at + 1) && <span class="earlier">{earlier.get(at + 1)}</span>}
          </code>
          {at + 1 === lastLit && step.parts.length > 0 && (
            <ul class="parts">
              {step.parts.map(({ name, value }) => (
                <li>
                  {name} → <b>{value.text}</b>
                </li>
              ))}
            </ul>
          )}
        </div>
      ))}
    </section>
  );
}
