import type { JSX } from 'preact';
import { stepperText } from '#text/stepper.ts';
import { fill } from '../../i18n/template.ts';
import { UNTRANSLATED } from '../../i18n/untranslated.ts';
import type { MethodSearch, Step, Walk } from '../../runner/walk/walk.ts';
import { Sentence } from '../../stage/sentence.tsx';
import { selfAt, variablesOf } from './contents.ts';

/** The step in words and numbers: all that the pictures show, and the way here. */
export function Facts({ walk, step }: { walk: Walk; step: Step }): JSX.Element {
  const { calls, search, result, before } = step;
  const self = selfAt(walk, step);
  const own = variablesOf(step);
  const isVector = own.some(({ name, value }) => name === 'this' && value.point);
  const fields = isVector ? [] : (self?.fields ?? []);
  const variables = [...own, ...fields.map(({ name, value }) => ({ name: `this.${name}`, value }))];
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it
    <div class="facts" tabIndex={0}>
      <table class="variables">
        <caption>{stepperText.variables}</caption>
        <tbody {...UNTRANSLATED}>
          {variables.map(({ name, value }) => (
            <tr class={name === result?.name ? 'is-new' : undefined} data-variable={name}>
              <th scope="row">{name}</th>
              <td>
                {value.text}{' '}
                {name === result?.name && before && <small>{fill(stepperText.was, { value: before.text })}</small>}
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      <div>
        {search && search.classes.length > 1 && <Search search={search} />}
        <h4>{stepperText.calls}</h4>
        <ol class="calls">
          {calls.map(({ name, place }) => (
            <li>
              <code {...UNTRANSLATED}>{name}</code>{' '}
              <small>{place ? fill(stepperText.callPlace, place) : stepperText.library}</small>
            </li>
          ))}
        </ol>
      </div>
    </div>
  );
}

/** The superclass is on top, as in a class diagram, and the search goes upwards. */
function Search({ search: { method, classes } }: { search: MethodSearch }): JSX.Element {
  return (
    <>
      <h4>
        <Sentence text={stepperText.search} values={{ method }} />
      </h4>
      <ol class="method-search">
        {classes.map(({ name, outcome }) => (
          <li data-outcome={outcome}>
            <code {...UNTRANSLATED}>{name}</code>{' '}
            <small>
              <Sentence text={stepperText.outcome[outcome]} />
            </small>
          </li>
        ))}
      </ol>
    </>
  );
}
