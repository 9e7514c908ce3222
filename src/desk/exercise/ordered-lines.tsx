import type { JSX } from 'preact';
import { ruleNamedIn } from '../../i18n/rules.ts';
import { UNTRANSLATED } from '../../i18n/untranslated.ts';
import type { OrderExerciseData } from '../exercise-data.ts';

export type Lines = Pick<OrderExerciseData, 'lines' | 'isCode'>;

/** Lines of an ordering exercise, each with its indentation. */
export function OrderedLines({ data: { lines, isCode }, order }: { data: Lines; order: string[] }): JSX.Element {
  return (
    <>
      {order.map((key) => {
        const text = lines[key] ?? '';
        const rule = ruleNamedIn(text);
        const look = isCode ? 'is-code' : rule ? `rule ink-${rule}` : '';
        return (
          <span
            class={`pseudocode ${look}`}
            style={{ '--indent': text.search(/\S/) / 2 }}
            {...(isCode && UNTRANSLATED)}
          >
            {text.trim()}
          </span>
        );
      })}
    </>
  );
}
