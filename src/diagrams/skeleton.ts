import { builderText } from '#text/diagrams.ts';
import type { Attribute, ClassBox, Diagram, Method } from '../runner/diagram.ts';
import { PLAIN_TYPES, typesIn } from './flaws.ts';
import { heldBy, lineageOf } from './relations.ts';

const FIRST_VALUES = new Map([
  ['number', '0'],
  ['string', "''"],
  ['boolean', 'false'],
  ['Vector', 'Vector.zero'],
]);

/** A value to start from, if the type has an obvious one. */
function firstValue(type: string, own: string[]): string | undefined {
  const { name, multiplicity } = heldBy(type);
  if (multiplicity === '0..1') return type.includes('null') ? 'null' : 'undefined';
  if (multiplicity === '*') return /^(Set|Map)</.test(type) ? `new ${type.slice(0, 3)}()` : '[]';
  return own.includes(name) ? undefined : FIRST_VALUES.get(name);
}

const modifiers = ({ visibility, isStatic }: Attribute | Method): string =>
  `${visibility === 'public' ? '' : `${visibility} `}${isStatic ? 'static ' : ''}`;

function fieldCode(attribute: Attribute, own: string[]): string {
  const { name, type, link, multiplicity } = attribute;
  const marks = [link && `@${link}`, multiplicity && `@multiplicity ${multiplicity}`].filter(Boolean).join(' ');
  const value = firstValue(type, own);
  // `!` promises the compiler that a constructor, still to be written, will set it.
  const declaration = !type ? name : value ? `${name}: ${type} = ${value}` : `${name}!: ${type}`;
  return `  ${modifiers(attribute)}${declaration};${marks && ` // ${marks}`}`;
}

function methodCode(method: Method, own: string[]): string {
  const { name, parameters, returns, isAbstract } = method;
  const signature = `${name}(${parameters})${returns && `: ${returns}`}`;
  if (isAbstract) return `  ${modifiers(method)}abstract ${signature};`;
  const value = firstValue(returns, own);
  const ending = value ? `return ${value};` : `throw new Error('${builderText.toDo}: ${name}');`;
  const body = [`// ${builderText.toDo}`, ...(['', 'void'].includes(returns) ? [] : [ending])];
  return [`  ${modifiers(method)}${signature} {`, ...body.map((line) => `    ${line}`), '  }'].join('\n');
}

function classCode(box: ClassBox, own: string[]): string {
  const heading = `export ${box.kind === 'abstract' ? 'abstract ' : ''}class ${box.name}${box.extends ? ` extends ${box.extends}` : ''}`;
  const fields = box.attributes.map((attribute) => fieldCode(attribute, own)).join('\n');
  const body = [fields, ...box.methods.map((method) => methodCode(method, own))].filter(Boolean).join('\n\n');
  return body ? `${heading} {\n${body}\n}` : `${heading} {}`;
}

/** A diagram with no flaws as one file that compiles, superclasses first. Its own diagram is the same diagram. */
export function skeletonOf(diagram: Diagram): string {
  const own = diagram.classes.map(({ name }) => name);
  const used = diagram.classes.flatMap(typesIn).map((type) => heldBy(type).name);
  const imports = PLAIN_TYPES.filter(
    (name) => /^[A-Z]/.test(name) && used.includes(name) && !own.includes(name),
  ).sort();
  const inOrder = new Set(own.flatMap((name) => lineageOf(diagram, name).reverse()));
  const classes = [...inOrder].map((box) => classCode(box, own));
  const importLine = imports.length > 0 ? [`import { ${imports.join(', ')} } from 'schooling';`] : [];
  return `${[...importLine, ...classes].join('\n\n')}\n`;
}
