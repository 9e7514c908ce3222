import { Flock, Vector } from '../library/index.ts';
import { findHiddenList } from './attributes.ts';
import { nearestName } from './nearest-name.ts';
import { FOREIGN_LIST_NAMES, FOREIGN_STATIC_NAMES, OTHER_FIELD_NAMES, P5_VECTOR_NAMES } from './other-languages.ts';
import { type Edit, type Evidence, type Explanation, replaceOnLine, whole } from './problem.ts';

const VECTOR_MEMBERS = ['x', 'y', ...Object.getOwnPropertyNames(Vector.prototype)];

/** A name after a dot that the value lacks. The recorded run, or the type checker, has said what the value does have. */
export function explainLackingMember(evidence: Evidence): Explanation {
  const { name = '', kind, holder = '', owner, part, known = '', ...facts } = evidence.fault.values;
  const members = known.split(' ');
  const rename = (right: string): Edit[] | undefined => {
    // A list's length is no method, as its size is in Java.
    const brackets = kind === 'list' && right === 'length' ? '(?:\\(\\s*\\))?' : '';
    return replaceOnLine(evidence, `(?<=\\.)${whole(name)}${brackets}`, right);
  };
  const renamed = (code: Explanation['code'], right: string): Explanation => ({
    code,
    values: { right },
    edits: rename(right),
  });

  const hidden = name === 'push' && findHiddenList(evidence);
  if (hidden) return hidden;
  if (kind === 'function') return explainUncalled(holder.split('.').at(-1) ?? '', evidence);
  const [language, right = '', spelling] =
    (kind === 'list' ? FOREIGN_LIST_NAMES : kind === 'class' ? FOREIGN_STATIC_NAMES : undefined)?.get(name) ?? [];
  if (language && !facts.isOnItems)
    return { code: 'foreign-name', values: { language, right }, edits: spelling ? rename(spelling) : undefined };
  if (language && name === 'size') return { code: 'foreign-name', values: { language, right }, edits: rename(right) };

  const ours = P5_VECTOR_NAMES.get(name);
  if (ours && owner === 'Vector' && kind === 'class') return { code: 'p5-static-name', values: { right: ours } };
  if (ours && members.includes(ours)) return renamed('p5-vector-name', ours);
  const { variables = [], imports = [] } = evidence.program?.[evidence.fault.place?.file ?? ''] ?? {};
  const isAtTopLevel = new RegExp(`^(?:export\\s+)?(?:function|const|let)\\s+${whole(name)}`, 'mu').test(
    evidence.masked,
  );
  if (
    holder === 'this' &&
    ((isAtTopLevel && variables.includes(name)) || imports.some(({ names }) => names.includes(name)))
  )
    return { code: 'not-a-member', edits: replaceOnLine(evidence, `this\\.(?=${whole(name)})`, '') };
  if (facts.isOnOtherSide) return { code: kind === 'class' ? 'class-for-object' : 'object-for-class' };
  if (facts.isOnItems) return { code: 'list-for-item' };
  if (kind === 'number' && VECTOR_MEMBERS.includes(name)) {
    return facts.isLiteral && holder !== facts.got
      ? {
          code: 'number-for-vector',
          values: { line: String(evidence.fault.place?.line) },
          file: facts.madeIn,
          line: Number(facts.madeOn),
        }
      : { code: 'number-lacks' };
  }
  if (kind === 'vector' && ['position', 'velocity'].includes(name)) return { code: 'already-a-vector' };
  if (part === 'flock') return renamed('on-the-flock', `flock.${name}`);
  const other = OTHER_FIELD_NAMES.get(name);
  const near = other && members.includes(other) ? other : nearestName(name, members);
  if (part && !(near && name.length > 2)) return { code: 'member-of-part' };
  if (near) return renamed('misspelt-member', near);
  const isGiven = facts.madeIn && facts.madeBy !== holder && facts.madeBy !== facts.got;
  if (kind === 'list') return { code: isGiven ? 'list-lacks-given' : 'list-lacks' };
  if (kind === 'number' || kind === 'text' || kind === 'boolean') return { code: 'value-lacks' };
  // A list of attributes is no help to someone who is looking for a method.
  const isCalled = new RegExp(`\\.${whole(name)}\\s*\\(`, 'u').test(evidence.line);
  const isListUseful = kind !== 'class' && kind !== 'vector' && facts.attributes && !isCalled;
  return { code: isListUseful ? 'no-such-member' : 'class-lacks' };
}

export function explainUncalled(method: string, evidence: Evidence): Explanation {
  const asStrength = `(?<=(?:times\\(|\\* ?)this\\.)${whole(method)}(?!\\s*\\()`;
  const strength = method in new Flock({ count: 0 }) && replaceOnLine(evidence, asStrength, `flock.${method}`);
  if (strength && strength.length > 0) return { code: 'method-for-strength', values: { method }, edits: strength };
  const edits = replaceOnLine(evidence, `${whole(method)}(?!\\s*[(=:])(?<!(?:const|let)\\s+\\w+)`, `${method}()`);
  const dotted = edits?.filter(({ from }) => evidence.source[from - 1] === '.');
  return { code: 'method-not-called', values: { method }, edits: dotted?.length ? dotted : edits };
}
