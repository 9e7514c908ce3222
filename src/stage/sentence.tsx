import type { JSX } from 'preact';
import { sentenceParts, type Values } from '../i18n/template.ts';
import { UNTRANSLATED } from '../i18n/untranslated.ts';

/** A sentence from a text file, with its `code` marked and its `{slots}` filled. Values always stay text. */
export function Sentence({ text, values }: { text: string; values?: Values | undefined }): JSX.Element {
  return (
    <>
      {sentenceParts(text, values).map((part) =>
        part.isCode ? <code {...UNTRANSLATED}>{part.text}</code> : part.text,
      )}
    </>
  );
}
