import { declarationIn } from '../../editor/declarations.ts';
import aquarium from '../../library/aquarium.ts?raw';
import fish from '../../library/fish.ts?raw';
import flock from '../../library/flock.ts?raw';
import vector from '../../library/vector.ts?raw';

const SOURCES = new Map(Object.entries({ Vector: vector, Fish: fish, Flock: flock, Aquarium: aquarium }));

/** A method of one of the library's classes, as it is written. */
export function libraryMethod(owner: string, method: string): string | undefined {
  return declarationIn(SOURCES.get(owner) ?? '', method)?.replace(/^ {2}/gm, '');
}
