import type { Fault } from '../runner/fault.ts';
import type { DefinedClass } from '../runner/worker/defined-classes.ts';
import { nearestName } from './nearest-name.ts';

/** Methods that nothing calls, whose names are a slip away from one that the class inherits. */
export function findMisspeltOverrides({ outline, file, program, own, inherited }: DefinedClass): Fault[] {
  const notOverridden = inherited.filter((name) => !own.includes(name));
  return outline.methods.flatMap(({ name, line }) => {
    if (inherited.includes(name) || Object.values(program).some(({ mentions }) => mentions.includes(name))) return [];
    const right = name === 'constructor' ? undefined : nearestName(name, [...notOverridden, 'constructor']);
    return right ? [{ code: 'misspelt-override', values: { name, right }, place: { file, line } }] : [];
  });
}
