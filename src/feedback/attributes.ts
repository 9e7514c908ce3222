import type { ClassOutline } from '../runner/program.ts';
import { capture, type Evidence, type Explanation, replaceOnLine, whole } from './problem.ts';

interface ClassInFile extends ClassOutline {
  file: string;
}

function classesIn({ program = {} }: Evidence): ClassInFile[] {
  return Object.entries(program).flatMap(([file, { classes }]) => classes.map((outline) => ({ ...outline, file })));
}

/** The class that the line at fault is in, and then its superclasses. */
function lineageAtFault(evidence: Evidence): ClassInFile[] {
  const { file, line = 0 } = evidence.fault.place ?? {};
  const here = classesIn(evidence).findLast((outline) => outline.file === file && outline.line <= line);
  return here ? lineageOf(here, evidence) : [];
}

function lineageOf(first: ClassInFile, evidence: Evidence): ClassInFile[] {
  const lineage = [first];
  for (const { superclass } of lineage) {
    const above = classesIn(evidence).find(({ name }) => name === superclass);
    if (above && !lineage.includes(above)) lineage.push(above);
  }
  return lineage;
}

const declares = ({ attributes }: ClassOutline, name: string): boolean => attributes.some((one) => one.name === name);

/** An attribute hides a method of the same name. */
export function findNameClash(name: string, evidence: Evidence): Explanation | undefined {
  const lineage = lineageAtFault(evidence);
  if (!lineage.some(({ methods }) => methods.some((method) => method.name === name))) return undefined;
  const owner = lineage.find((outline) => declares(outline, name));
  const line = owner?.attributes.find((attribute) => attribute.name === name)?.line;
  const isAssigned = new RegExp(`this\\.${whole(name)}\\s*=(?!=)`, 'u').test(evidence.masked);
  return owner || isAssigned ? { code: 'name-clash', values: { name }, file: owner?.file, line } : undefined;
}

/** Whether the class at fault, or one above it, has an attribute or a method by this name. */
export function isOwnMember(name: string, evidence: Evidence): boolean {
  return lineageAtFault(evidence).some(
    (one) => declares(one, name) || one.methods.some((method) => method.name === name),
  );
}

/** Whether the class at fault inherits from the library's `Fish`. */
export function isLibraryFish(evidence: Evidence): boolean {
  return lineageAtFault(evidence).at(-1)?.superclass === 'Fish';
}

/** A parameter or loop variable that is used as a list, while the list is the attribute of the same name. */
export function findHiddenList(evidence: Evidence): Explanation | undefined {
  const name = capture(evidence.line, '(?:const|let)\\s+(NAME)\\s+of\\s+\\1\\s*\\)', '(?<![.\\p{L}])(NAME)\\.push\\(');
  if (!name || !lineageAtFault(evidence).some((outline) => declares(outline, name))) return undefined;
  const asList = `(?<=\\sof\\s+)${whole(name)}|(?<!\\.)${whole(name)}(?=\\.push\\()`;
  return { code: 'hidden-attribute', values: { name }, edits: replaceOnLine(evidence, asList, `this.${name}`) };
}
