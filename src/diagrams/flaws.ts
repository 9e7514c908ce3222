import type { builderText } from '#text/diagrams.ts';
import type { ClassBox, Diagram } from '../runner/diagram.ts';
import { heldBy, LIBRARY_CLASSES, lineageOf } from './relations.ts';

export interface Flaw {
  code: keyof typeof builderText.flaw;
  name: string;
  owner: string;
}

export const PLAIN_TYPES = ['number', 'string', 'boolean', 'void', 'Pen', ...LIBRARY_CLASSES];

const RESERVED = new Set(
  `await break case catch class const constructor continue default delete do else enum export extends false finally for
   function if implements import in instanceof interface let new null package private protected public return static
   super switch this throw true try typeof var void while with yield`.split(/\s+/),
);

const isName = (name: string): boolean => /^[\p{L}_$][\p{L}\d_$]*$/u.test(name) && !RESERVED.has(name);

/** `speed: number, other` as names and types. A type may be left out. */
export function parametersIn(text: string): { name: string; type: string }[] {
  return (text.trim() ? text.split(',') : []).map((parameter) => {
    const [name = '', ...type] = parameter.split(':');
    return { name: name.trim(), type: type.join(':').trim() };
  });
}

/** What keeps a built diagram from becoming code. */
export function flawsIn(diagram: Diagram): Flaw[] {
  const classNames = diagram.classes.map(({ name }) => name);
  return diagram.classes.flatMap((box) => {
    const flaws: Flaw[] = [];
    const note = (code: Flaw['code'], name: string): number => flaws.push({ code, name, owner: box.name });
    const checkName = (name: string, among: string[], ifEmpty: Flaw['code']): void => {
      if (name === '') note(ifEmpty, name);
      else if (!isName(name)) note('bad-name', name);
      else if (among.indexOf(name) !== among.lastIndexOf(name)) note('same-name', name);
    };
    checkName(box.name, classNames, 'no-class-name');
    if (box.extends && lineageOf(diagram, box.extends).includes(box)) note('circle', box.name);
    const memberNames = [...box.attributes, ...box.methods].map(({ name }) => name);
    for (const name of memberNames) checkName(name, memberNames, 'no-name');
    for (const { name, parameters } of box.methods) {
      const names = parametersIn(parameters).map((parameter) => parameter.name);
      if (!names.every(isName) || new Set(names).size < names.length) note('bad-parameters', name);
    }
    for (const type of typesIn(box)) {
      if (![...PLAIN_TYPES, ...classNames].includes(heldBy(type).name)) note('bad-type', type);
    }
    return flaws;
  });
}

/** Every type that a class names, its superclass included. */
export function typesIn({ extends: superclass = '', attributes, methods }: ClassBox): string[] {
  const ofMethods = methods.flatMap(({ parameters, returns }) => [
    ...parametersIn(parameters).map(({ type }) => type),
    returns,
  ]);
  return [superclass, ...attributes.map(({ type }) => type), ...ofMethods].filter((type) => type.trim() !== '');
}
