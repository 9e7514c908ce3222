import { type ComponentChildren, Fragment, type JSX } from 'preact';
import { UNTRANSLATED } from '../i18n/untranslated.ts';
import { highlightLines } from './highlight.ts';

interface Props {
  source: string;
  markOf?(line: number): string | undefined;
  before?(line: number): ComponentChildren;
  under?(line: number): ComponentChildren;
}

/** Code to read, in the editor's colours. A long line wraps under its own indentation. */
export function Listing({ source, markOf, before, under }: Props): JSX.Element {
  return (
    <pre class="listing" {...UNTRANSLATED}>
      <code>
        {highlightLines(source.trimEnd()).map((tokens, at) => (
          <Fragment key={at}>
            <span
              class="listing-line"
              data-marked={markOf?.(at + 1)}
              style={{ '--indent': /^ */.exec(tokens.map(({ text }) => text).join(''))?.[0].length ?? 0 }}
            >
              {before?.(at + 1)}
              {tokens.map(({ text, className }) => (className ? <span class={className}>{text}</span> : text))}
              {'\n'}
            </span>
            {under?.(at + 1)}
          </Fragment>
        ))}
      </code>
    </pre>
  );
}
