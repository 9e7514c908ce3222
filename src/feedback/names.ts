import colourNames from 'color-name';
import * as library from '../library/index.ts';
import { lineAt } from '../runner/compile/mask.ts';
import { PEN_METHODS } from '../runner/pen-calls.ts';
import { isP5File } from '../runner/program.ts';
import { isLibraryFish, isOwnMember } from './attributes.ts';
import { nearestName } from './nearest-name.ts';
import { FOREIGN_NAMES, OTHER_FIELD_NAMES, SKETCH_NAMES } from './other-languages.ts';
import { type Edit, type Evidence, type Explanation, replaceOnLine, whole } from './problem.ts';
import { explainInSketch } from './sketch-names.ts';

const { Fish, Flock, Vector } = library;

const FISH_MEMBERS = [...Object.keys(new Fish(Vector.zero)), ...Object.getOwnPropertyNames(Fish.prototype)];
const GLOBALS = ['Math', 'console', 'Infinity', 'this', 'true', 'false', 'undefined', 'null', 'return', 'super'];

export const LIBRARY_EXPORTS = Object.keys(library);

/** A name that stands alone and means nothing. */
export function explainUnknownName(name: string, evidence: Evidence): Explanation {
  const { fault, program = {}, masked, line, lineStart } = evidence;
  const rename = (right: string): Edit[] | undefined =>
    replaceOnLine(evidence, `(?<!\\.)${whole(name)}(?!\\s*:)`, right);
  const isUsed = (pattern: string): boolean =>
    new RegExp(
      pattern.replace('NAME', () => whole(name)),
      'u',
    ).test(line);
  const say = (code: Explanation['code'], values: Record<string, string> = {}, edits?: Edit[]): Explanation => ({
    code,
    values: { name, ...values },
    edits,
  });
  const variables = program[fault.place?.file ?? '']?.variables ?? [];
  const isCalled = isUsed('NAME\\s*\\(');

  if (/^_{2,}$/.test(name)) return say('blank');
  if (isP5File(fault.place?.file ?? '')) return explainInSketch(name, evidence, rename);
  if (name === 'createVector') {
    const edits = replaceOnLine(evidence, 'createVector(\\(\\s*\\))?', ([, empty]) =>
      empty ? 'Vector.zero' : 'new Vector',
    );
    const imports = variables.includes('Vector') ? [] : [importEdit('Vector', 'schooling', evidence)];
    return say('create-vector', {}, edits && [...imports, ...edits]);
  }
  const isInClass = /\bclass\b/.test(masked.slice(0, lineStart + line.length));
  const isFish = isInClass && isLibraryFish(evidence);
  const isMember = (one: string): boolean => isOwnMember(one, evidence) || (isFish && FISH_MEMBERS.includes(one));
  const declarations = [...masked.matchAll(new RegExp(`\\b(?:let|const|var)\\s+${whole(name)}`, 'gu'))];
  const declared = declarations.findLast(({ index }) => index < lineStart) ?? declarations[0];
  if (isInClass) {
    const field = [name, OTHER_FIELD_NAMES.get(name) ?? name].find(isMember);
    const right = field ?? (isFish && !declared && Object.hasOwn(Flock.none, name) ? `flock.${name}` : undefined);
    if (right) return say('missing-this', { right }, rename(`this.${right}`));
  }
  const home = Object.keys(program).find((file) => program[file]?.exports.includes(name));
  const from = home ? `./${home.replace(/\.ts$/, '')}` : LIBRARY_EXPORTS.includes(name) && 'schooling';
  if (from && home !== fault.place?.file) return say('missing-import', { from }, [importEdit(name, from, evidence)]);
  if (declared) return say('out-of-scope', { line: String(lineAt(masked, declared.index)) });
  if (SKETCH_NAMES.includes(name) && !isInClass) return say('p5-sketch');
  if (isCalled && PEN_METHODS.some((method) => method === name)) {
    return say('missing-pen', {}, variables.includes('p') ? rename(`p.${name}`) : undefined);
  }
  const [language, right = '', spelling] = FOREIGN_NAMES.get(name) ?? [];
  if (language && !variables.includes(name))
    return say('foreign-name', { language, right }, spelling ? rename(spelling) : undefined);
  if (Object.hasOwn(Math, name)) return say('misspelt-name', { right: `Math.${name}` }, rename(`Math.${name}`));
  if (Object.hasOwn(colourNames, name)) return say('unquoted-text', {}, rename(`'${name}'`));
  if (isUsed('for\\s*\\(\\s*NAME\\s*(?:=|of\\b|in\\b)')) {
    return say('not-declared', {}, replaceOnLine(evidence, `(?<=for\\s*\\(\\s*)${whole(name)}`, `let ${name}`));
  }
  const near = nearestName(name, [...variables, ...GLOBALS]);
  if (near && !variables.includes(name)) return say('misspelt-name', { right: near }, rename(near));
  if (isUsed('^\\s*NAME\\s*=(?!=)'))
    return say('not-declared', {}, replaceOnLine(evidence, `(?<=^\\s*)${whole(name)}`, `let ${name}`));
  const elsewhere = Object.keys(program).find(
    (file) => file !== fault.place?.file && isTopLevel(name, evidence.files[file] ?? ''),
  );
  if (elsewhere) return say('in-another-file', { file: elsewhere });
  return say(variables.includes(name) ? 'not-given' : 'unknown-name');
}

function isTopLevel(name: string, source: string): boolean {
  return new RegExp(`^(?:const|let|class|function)\\s+${whole(name)}`, 'mu').test(source);
}

function importEdit(name: string, from: string, { source }: Evidence): Edit {
  const existing = [...source.matchAll(/^import \{([^}]*?)[\s,]*\}\s*from\s*['"](.*?)['"]/dgm)].find(
    (match) => match[2] === from,
  );
  const end = existing?.[1]?.trim() ? existing.indices?.[1]?.[1] : undefined;
  if (end === undefined) return { from: 0, to: 0, insert: `import { ${name} } from '${from}';\n` };
  return { from: end, to: end, insert: `, ${name}` };
}
