import { type CompletionContext, type CompletionResult, completeAnyWord } from '@codemirror/autocomplete';
import { isP5File, type SourceFiles } from '../../runner/program.ts';
import { askLanguage } from './ask.ts';
import { documentationCard } from './tooltips.ts';

const ICONS: Record<string, string> = {
  let: 'variable',
  const: 'variable',
  parameter: 'variable',
  alias: 'class',
  getter: 'property',
};
const WORD = /[\p{L}\d_$#]*/u;

export async function complete(
  context: CompletionContext,
  file: string,
  files: SourceFiles,
): Promise<CompletionResult | null> {
  const from = context.matchBefore(WORD)?.from ?? context.pos;
  // The type checker knows the course's library, and not p5.
  if (isP5File(file)) return context.pos - from > 1 ? completeAnyWord(context) : null;
  const isAfterDot = /[\p{L})\]?]\.$/u.test(context.state.sliceDoc(Math.max(0, from - 2), from));
  if (!context.explicit && !isAfterDot && context.pos - from < 2) return null;
  const cursor = { files: { ...files, [file]: context.state.doc.toString() }, file, offset: context.pos };
  const suggestions = await askLanguage((tools) => tools.suggest(cursor));
  if (!suggestions?.length) return null;
  const options = suggestions.map(({ name, kind, rank }) => ({
    label: name,
    type: ICONS[kind] ?? kind,
    boost: -rank,
    info: async () => {
      const found = await askLanguage((tools) => tools.describeSuggestion(cursor, name));
      return found ? documentationCard(found) : null;
    },
  }));
  return { from, options, validFor: new RegExp(`^${WORD.source}$`, 'u') };
}
