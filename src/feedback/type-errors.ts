import { findHiddenList, findNameClash } from './attributes.ts';
import { explainKnownFault, replaceWholeVector } from './known-faults.ts';
import { explainLackingMember } from './members.ts';
import { explainUnknownName } from './names.ts';
import type { Evidence, Explanation } from './problem.ts';

/** TypeScript's complaints, by their numbers, in the same words as the errors they would become when run. */
export function explainTypeError(evidence: Evidence): Explanation | undefined {
  const { message, fault } = evidence;
  const [first = '', second = ''] = [...message.matchAll(/'([^']*)'/g)].map((match) => match[1]);
  const name = fault.values.underlined ?? first;
  const asIfRun = (code: Explanation['code'], values: Record<string, string>): Explanation => {
    const explainer = code === 'lacks-member' ? explainLackingMember : explainKnownFault;
    const found = explainer({ ...evidence, fault: { ...fault, code, values } });
    return { code, ...found, values: { ...values, ...found?.values } };
  };
  switch (Number(fault.values.number)) {
    case 2304:
    case 2552:
    case 2662:
    case 2663:
      return explainUnknownName(name, evidence);
    case 2339:
    case 2551:
      return asIfRun(second === 'Pen' ? 'pen-lacks' : 'lacks-member', { ...fault.values, name });
    case 2349:
      return findNameClash(name, evidence) ?? asIfRun('not-a-method', { name });
    case 2300:
      return findNameClash(name, evidence);
    case 2348:
      return asIfRun('missing-new', { name: /^[^(]*/.exec(name)?.[0] ?? '' });
    case 2377:
    case 17009:
      return { code: 'missing-super' };
    case 2588:
      return asIfRun('constant-changed', { name });
    case 2448:
    case 2449:
      return findHiddenList(evidence) ?? { code: 'used-too-early', values: { name } };
    case 2540:
      if (name !== 'x' && name !== 'y') return undefined;
      return { code: 'vector-is-readonly', values: { field: name }, edits: replaceWholeVector(evidence) };
    case 2365:
      if (/^Operator '[<>]=?'.* 'boolean' and 'number'/.test(message)) return { code: 'chained-comparison' };
      return /Vector'/.test(message) ? { code: 'vector-arithmetic' } : undefined;
    case 2355:
    case 2366:
      return { code: 'missing-return' };
    case 2341:
    case 2445:
      return {
        code: 'private-member',
        values: { name, owner: second, access: /protected/.test(message) ? 'protected' : 'private' },
      };
    case 2774:
      return asIfRun('method-not-called', { method: name.split('.').at(-1) ?? '' });
    case 2367:
      return { code: 'never-equal', values: { first, second } };
    case 2511:
      return { code: 'abstract-class' };
    case 2554: {
      const [, expected = '', got = ''] = /Expected (\S+) arguments?, but got (\d+)/.exec(message) ?? [];
      return { code: 'argument-count', values: { expected, got } };
    }
    case 2322:
    case 2345:
    case 2740:
      if (first.endsWith(`=> ${second}`)) return { code: 'function-for-value', values: { expected: second } };
      return { code: 'type-mismatch', values: { got: first, expected: second } };
    default:
      return undefined;
  }
}
