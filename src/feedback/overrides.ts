import type { Fault } from '../runner/fault.ts';
import type { DefinedClass } from '../runner/worker/defined-classes.ts';
import { isMeantAsConstructor } from './habits.ts';
import { nearestName } from './nearest-name.ts';

/** Methods that nothing calls, whose names are a slip away from one that the class inherits. */
export function findMisspeltOverrides({ outline, file, program, own, inherited }: DefinedClass): Fault[] {
  const notOverridden = inherited.filter((name) => !own.includes(name));
  return outline.methods.flatMap(({ name, line }) => {
    if (isMeantAsConstructor(name, outline.name) && !outline.methods.some((one) => one.name === 'constructor')) {
      return [{ code: 'constructor-name', values: { name, right: 'constructor' }, place: { file, line } }];
    }
    if (inherited.includes(name) || Object.values(program).some(({ mentions }) => mentions.includes(name))) return [];
    const right = name === 'constructor' ? undefined : nearestName(name, notOverridden);
    return right ? [{ code: 'misspelt-override', values: { name, right }, place: { file, line } }] : [];
  });
}
