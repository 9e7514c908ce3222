import type { Fault } from '../fault.ts';
import { nearestName } from '../nearest-name.ts';
import type { ClassOutline, Program } from '../program.ts';

/** Methods that nothing calls, whose names are a slip away from one that the class inherits. */
export function findMisspeltOverrides(
  prototype: object,
  outline: ClassOutline,
  file: string,
  program: Program,
): Fault[] {
  const inherited: string[] = [];
  let above: object | null = Object.getPrototypeOf(prototype);
  for (; above && above !== Object.prototype; above = Object.getPrototypeOf(above)) {
    inherited.push(...Object.getOwnPropertyNames(above));
  }
  const notOverridden = inherited.filter((name) => !Object.hasOwn(prototype, name));
  return outline.methods.flatMap(({ name, line }) => {
    if (inherited.includes(name) || Object.values(program).some(({ mentions }) => mentions.includes(name))) return [];
    const right = name === 'constructor' ? undefined : nearestName(name, [...notOverridden, 'constructor']);
    return right ? [{ code: 'misspelt-override', values: { name, right }, place: { file, line } }] : [];
  });
}
