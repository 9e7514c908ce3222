import { ParameterError } from '../../library/parameters.ts';
import { type Fault, FaultError, type Place } from '../fault.ts';
import { describe } from './describe.ts';
import { placeOf } from './evaluate.ts';

const thrownIn = new WeakMap<object, Place>();

/** Notes the method that an error came out of, for a stack trace that is cut off before it reaches the student's code. */
export function noteEscape(error: unknown, method: Place): void {
  if (error instanceof Object && !thrownIn.has(error)) thrownIn.set(error, method);
}

export function faultFrom(error: unknown): Fault {
  if (!(error instanceof Error)) return { code: 'runtime', values: {}, detail: describe(error) };
  const place = placeOf(error) ?? thrownIn.get(error);
  if (error instanceof FaultError) return { ...error.fault, place: error.fault.place ?? place };
  const detail = `${error.name}: ${error.message}`.slice(0, 1000);
  if (error instanceof ParameterError) {
    const { parameter: name, allowed, known } = error;
    if (allowed) return { code: 'parameter-value', values: { name, allowed }, place, detail };
    return { code: 'unknown-parameter', values: { name, known: known.join(' ') }, place, detail };
  }
  return { code: 'runtime', values: {}, place, detail };
}
