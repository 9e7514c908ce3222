import type { ComponentChildren, JSX } from 'preact';
import { checkText, exerciseText } from '#text/exercise.ts';
import { firstFailure, verdictResult } from '../../feedback/verdict.ts';
import { fill } from '../../i18n/template.ts';
import { routeInModule } from '../../routing/routes.ts';
import { Icon, IconButton } from '../../stage/icon.tsx';
import { Sentence } from '../../stage/sentence.tsx';
import type { Checked } from '../../work/slots.ts';
import type { ExerciseData } from '../exercise-data.ts';
import type { Checker } from './checker.ts';

interface Props {
  data: ExerciseData;
  checker: Checker;
  /** The sentence for a message. The messages that all code exercises share are loaded with the desk. */
  sentenceFor?: (message: string | undefined, own: Record<string, string>) => string | undefined;
  /** Takes out of a failure's sentence what has been overtaken by a finding. */
  shorten?: (verdict: string) => string;
  /** The finding, which stands under the verdict. */
  children?: ComponentChildren;
  /** What stands under the praise, while that is about the code on show. */
  afterPass?: ComponentChildren;
}

const ownSentence = (message = '', own: Record<string, string>): string | undefined =>
  Object.hasOwn(own, message) ? own[message] : undefined;

/** The one thing to say: praise, a remark, or the first failure. A fault in the code is explained beside it instead. */
function verdictOf(
  { passed, results }: Checked,
  { data, shorten = String, sentenceFor = ownSentence }: Props,
): JSX.Element | undefined {
  const { message, values } = verdictResult(passed, results) ?? {};
  const text = sentenceFor(message, data.messages);
  if (text === undefined) return passed ? <Sentence text={data.success} /> : undefined;
  if (!passed) return <Sentence text={shorten(text)} values={values} />;
  return (
    <span data-remark={message}>
      <b>{checkText.remark}</b> <Sentence text={text} values={values} />
    </span>
  );
}

export function CheckReport(props: Props): JSX.Element {
  const { checker } = props;
  const checked = checker.latest.value;
  const verdict = checked && verdictOf(checked, props);
  const isNews = checker.presses.value > 0 && checked && !checker.isBusy.value;
  return (
    <>
      <p class="visually-hidden" role="status">
        {checker.isBusy.value && exerciseText.checking}
        {isNews && `${checked.passed ? checkText.allPassed : checkText.notYet}. `}
        {isNews && verdict && verdictOf(checked, { ...props, shorten: String })}
      </p>
      {checked && verdict && checker.isOpen.value && <Report {...props} checked={checked} verdict={verdict} />}
    </>
  );
}

function Report({
  data,
  checker,
  checked,
  verdict,
  children,
  afterPass,
}: Props & { checked: Checked; verdict: JSX.Element }): JSX.Element {
  const { passed, results } = checked;
  const failure = firstFailure(results);
  const checks = Object.entries(data.checkLabels).map(([id, label]) => {
    const result = results.find((candidate) => candidate.id === id);
    return { label, outcome: !result ? ('notRun' as const) : result.passed ? ('pass' as const) : ('fail' as const) };
  });
  const counts = { passed: checks.filter(({ outcome }) => outcome === 'pass').length, total: checks.length };
  const close = (): void => {
    checker.isOpen.value = false;
  };
  return (
    <div class={`report is-${passed ? 'passed' : 'failed'}`} data-message={failure?.message}>
      <header>
        <strong>{passed ? checkText.allPassed : checkText.notYet}</strong>
        <span>{checker.isOutOfDate.value ? checkText.outOfDate : !passed && fill(checkText.summary, counts)}</span>
        <IconButton icon="cross" label={checkText.close} onClick={close} />
      </header>
      <p class="verdict">{verdict}</p>
      {passed && checker.presses.value > 0 && !checker.isOutOfDate.value && afterPass}
      {passed ? <Onwards data={data} /> : children}
      <ul class="checklist" hidden={passed}>
        {checks.map(({ label, outcome }) => (
          <li class={`is-${outcome}`}>
            {outcome !== 'notRun' && <Icon name={outcome === 'pass' ? 'tick' : 'cross'} />}
            <span>
              <Sentence text={label} />
              <span class="visually-hidden">: {checkText[outcome]}</span>
            </span>
          </li>
        ))}
      </ul>
    </div>
  );
}

/** The lesson goes on between two exercises, and then that comes first. */
function Onwards({ data: { id, next, copyOf } }: { data: ExerciseData }): JSX.Element | null {
  const after = document.getElementById(id)?.closest('.lesson > *')?.nextElementSibling;
  const hasMore = Boolean(after && !after.querySelector('[data-exercise]'));
  const readOn = (): void => void requestAnimationFrame(() => after?.scrollIntoView());
  return next && !copyOf ? (
    <p class="onward-links">
      {hasMore && (
        <button type="button" class="button is-primary is-small" data-leaves-desk onClick={readOn}>
          {checkText.readOn}
        </button>
      )}
      <a class={hasMore ? undefined : 'button is-primary is-small'} href={routeInModule(next.module, next.id)}>
        {fill(document.getElementById(next.id) ? checkText.next : checkText.nextElsewhere, next)}
      </a>
    </p>
  ) : null;
}
