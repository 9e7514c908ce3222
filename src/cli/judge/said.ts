import { checkText } from '#text/exercise.ts';
import { findingText, problemPanelText } from '#text/problems.ts';
import { rowsOf } from '../../desk/results/case-rows.ts';
import { MOST_ADVICE_SHOWN } from '../../feedback/found.ts';
import type { Problem } from '../../feedback/problem.ts';
import { sentenceFor } from '../../feedback/sentence-for.ts';
import { sentencesOf, verdictBeside, workingBeside } from '../../feedback/telling.ts';
import { firstFailure, verdictResult } from '../../feedback/verdict.ts';
import { fill } from '../../i18n/template.ts';
import type { Judgement } from './judge.ts';

function told(problem: Problem | undefined, heading?: string): string[] {
  if (!problem) return [];
  const lead = [heading, problem.place && fill(problemPanelText.place, { ...problem.place })]
    .filter(Boolean)
    .join(': ');
  return [`${lead}. ${fill(sentencesOf(problem).join(' '), problem.values)}`];
}

/** The words that the page shows for a judgement, a line for each card or paragraph. */
export function saidFor({ data, passed, results, found }: Judgement): string {
  const { message, values, picture } = verdictResult(passed, results) ?? {};
  const sentence = sentenceFor(message, data.messages);
  const onPass = sentence ? `${checkText.remark} ${sentence}` : data.success;
  const verdict = fill(passed ? onPass : verdictBeside(sentence ?? '', found), values);
  const finding = told(found.finding, found.isDoubt ? findingText.doubt : undefined);
  const working = workingBeside(firstFailure(results), data.messages, found);
  const numbers = picture ? rowsOf(picture).map(({ name, value }) => `${name}: ${value}`) : [];
  return [
    ...told(found.problem, problemPanelText.stopped),
    ...(found.problem ? finding : []),
    ...found.advice.slice(0, MOST_ADVICE_SHOWN).flatMap((one) => told(one, problemPanelText.advice)),
    ...(verdict ? [`${passed ? checkText.allPassed : checkText.notYet}. ${verdict}`] : []),
    ...(found.problem ? [] : finding),
    ...(working ? [`${checkText.working}. ${fill(working, values)}`] : []),
    ...(numbers.length > 0 ? [numbers.join('; ')] : []),
  ].join('\n');
}
