import * as library from '../library/index.ts';
import { PEN_METHODS } from '../runner/pen-calls.ts';
import { findHiddenList } from './attributes.ts';
import { nearestName } from './nearest-name.ts';
import { type Edit, type Evidence, type Explanation, replaceOnLine, whole } from './problem.ts';

const { Aquarium, Fish, Flock, Vector } = library;

/** p5's vector methods, by our names. */
const P5_VECTOR_NAMES = new Map([
  ['add', 'plus'],
  ['sub', 'minus'],
  ['subtract', 'minus'],
  ['mult', 'times'],
  ['multiply', 'times'],
  ['div', 'dividedBy'],
  ['divide', 'dividedBy'],
  ['mag', 'length'],
  ['magnitude', 'length'],
  ['dist', 'distanceTo'],
  ['normalize', 'normalized'],
  ['setMag', 'withLength'],
  ['limit', 'limited'],
  ['rotate', 'rotated'],
  ['angleBetween', 'angleTo'],
]);

/** What other boids programs call a fish's fields. */
const OTHER_FIELD_NAMES = new Map([
  ['location', 'position'],
  ['pos', 'position'],
  ['vel', 'velocity'],
]);

function membersOf(object: object): string[] {
  const names = [...Object.getOwnPropertyNames(object), ...Object.getOwnPropertyNames(Object.getPrototypeOf(object))];
  return names.filter((name) => name !== 'constructor');
}

const FISH_MEMBERS = membersOf(new Fish(Vector.zero));
const VECTOR_MEMBERS = membersOf(Vector.zero);
const LIBRARY_MEMBERS = [...FISH_MEMBERS, ...VECTOR_MEMBERS, ...membersOf(new Flock()), ...membersOf(new Aquarium())];
const OTHER_MEMBERS = ['zero', 'fromAngle', 'log', ...membersOf([]), ...Object.getOwnPropertyNames(Math)];
const GLOBALS = ['Math', 'console', 'Infinity', 'this', 'true', 'false', 'undefined', 'null'];

export const LIBRARY_EXPORTS = Object.keys(library);

function ownMembers({ program = {} }: Evidence): string[] {
  return Object.values(program).flatMap(({ members }) => members);
}

export function isKnownMember(name: string, evidence: Evidence): boolean {
  return [...ownMembers(evidence), ...LIBRARY_MEMBERS, ...OTHER_MEMBERS].includes(name);
}

/** A name that stands alone and means nothing. */
export function explainUnknownName(name: string, evidence: Evidence): Explanation {
  const { fault, program = {}, masked, line } = evidence;
  const rename = (right: string): Edit[] | undefined =>
    replaceOnLine(evidence, `(?<!\\.)${whole(name)}(?!\\s*:)`, right);
  const variables = program[fault.place?.file ?? '']?.variables ?? [];

  if (name === 'createVector') {
    const edits = rename('new Vector');
    const imports = variables.includes('Vector') ? [] : [importEdit('Vector', 'schooling', evidence)];
    return { code: 'create-vector', edits: edits && [...imports, ...edits] };
  }
  const home = Object.keys(program).find((file) => program[file]?.exports.includes(name));
  const from = home ? `./${home.replace(/\.ts$/, '')}` : LIBRARY_EXPORTS.includes(name) && 'schooling';
  if (from && home !== fault.place?.file) {
    return { code: 'missing-import', values: { name, from }, edits: [importEdit(name, from, evidence)] };
  }
  const isCalled = new RegExp(`${whole(name)}\\s*\\(`, 'u').test(line);
  if (isCalled && PEN_METHODS.some((method) => method === name)) {
    return { code: 'missing-pen', values: { name }, edits: variables.includes('p') ? rename(`p.${name}`) : undefined };
  }
  if (/\bclass\b/.test(masked.slice(0, evidence.lineStart))) {
    const members = [...ownMembers(evidence), ...FISH_MEMBERS];
    const field = members.includes(name) ? name : OTHER_FIELD_NAMES.get(name);
    const right = field ?? (Object.hasOwn(Flock.none, name) ? `flock.${name}` : undefined);
    if (right) return { code: 'missing-this', values: { name, right }, edits: rename(`this.${right}`) };
  }
  if (Object.hasOwn(Math, name)) {
    return { code: 'misspelt-name', values: { name, right: `Math.${name}` }, edits: rename(`Math.${name}`) };
  }
  // A name that is declared, but somewhere else, is not misspelt.
  const right = variables.includes(name) ? undefined : nearestName(name, [...variables, ...GLOBALS]);
  if (right) return { code: 'misspelt-name', values: { name, right }, edits: rename(right) };
  return { code: 'unknown-name', values: { name } };
}

/** A name after a dot that the object does not have. */
export function explainUnknownMember(name: string, evidence: Evidence): Explanation {
  const rename = (right: string): Edit[] | undefined => replaceOnLine(evidence, `(?<=\\.)${whole(name)}`, right);
  const hidden = name === 'push' && findHiddenList(evidence);
  if (hidden) return hidden;
  // A student's own Vector class may simply not have the method yet.
  const hasOwnVector = /\bclass Vector\b/.test(Object.values(evidence.files).join('\n'));
  const ours = P5_VECTOR_NAMES.get(name);
  if (ours) {
    const isStatic = new RegExp(`Vector\\.${name}`).test(evidence.line);
    return { code: 'p5-vector-name', values: { name, right: ours }, edits: isStatic ? undefined : rename(ours) };
  }
  if (VECTOR_MEMBERS.includes(name) && name.length > 1 && !hasOwnVector) {
    return { code: 'vector-method-on-other', values: { name } };
  }
  const candidates = [...ownMembers(evidence), ...LIBRARY_MEMBERS, ...OTHER_MEMBERS];
  const right = isKnownMember(name, evidence)
    ? undefined
    : (OTHER_FIELD_NAMES.get(name) ?? nearestName(name, candidates));
  if (right) return { code: 'misspelt-member', values: { name, right }, edits: rename(right) };
  return { code: 'no-such-member', values: { name } };
}

/** A misspelt field gives `undefined` without a word, and the error comes when that is used. This finds the field. */
export function findMisspeltField(evidence: Evidence): Explanation | undefined {
  for (const [, name = ''] of evidence.line.matchAll(/(?<!\bp)\.(\p{L}[\p{L}\d_]*)/gu)) {
    const found = isKnownMember(name, evidence) ? undefined : explainUnknownMember(name, evidence);
    if (found?.code === 'misspelt-member') return found;
  }
  return undefined;
}

function importEdit(name: string, from: string, { source }: Evidence): Edit {
  const existing = [...source.matchAll(/^import \{([^}]*?)[\s,]*\}\s*from\s*['"](.*?)['"]/dgm)].find(
    (match) => match[2] === from,
  );
  const end = existing?.[1]?.trim() ? existing.indices?.[1]?.[1] : undefined;
  if (end === undefined) return { from: 0, to: 0, insert: `import { ${name} } from '${from}';\n` };
  return { from: end, to: end, insert: `, ${name}` };
}
