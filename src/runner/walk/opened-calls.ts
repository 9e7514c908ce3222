import * as angles from '../../library/angles.ts';
import * as fishShape from '../../library/fish-shape.ts';
import * as library from '../../library/index.ts';
import type { Program } from '../program.ts';
import type { LibraryCall } from '../protocol.ts';
import type { Recording } from '../record/recording.ts';
import type { Site } from '../record/site.ts';
import { Linker } from '../worker/linker.ts';
import type { Callable } from '../worker/wrapper.ts';
import { libraryFileOf } from './library-file.ts';

/** The classes that can be stepped into. `Aquarium` cannot: a copy of a method could not reach its `#` attributes. */
export const OPENABLE = { Vector: library.Vector, Fish: library.Fish };

const IMPORTS = {
  './angles.ts': angles,
  './fish-shape.ts': fishShape,
  './aquarium.ts': library,
  './flock.ts': library,
  './vector.ts': library,
};

export function isAt(site: Site | undefined, { span }: LibraryCall): boolean {
  const found = site?.syntax.file === span.file ? site.syntax.span(site.node) : undefined;
  return found?.from === span.from && found.to === span.to;
}

/** From now on these calls reach a recorded copy of their method, and all other calls the library's own. */
export function openCalls(calls: LibraryCall[], copies: Program, recording: Recording): void {
  const linker = new Linker(copies, IMPORTS, 'course');
  for (const [owner, { prototype }] of Object.entries(OPENABLE)) {
    const own = calls.filter((call) => call.owner === owner);
    if (own.length === 0) continue;
    const copy = (linker.load(libraryFileOf(owner))[owner] as { prototype: object }).prototype;
    for (const [method, places] of Map.groupBy(own, (call) => call.method)) {
      const [usual, recorded] = [prototype, copy].map((one) => Reflect.get(one, method)) as [Callable, Callable];
      Reflect.set(prototype, method, function (this: unknown, ...values: unknown[]): unknown {
        if (!places.some((call) => isAt(recording.current?.open.at(-1), call))) return usual.apply(this, values);
        if (owner !== 'Vector') return recorded.apply(this, values);
        // A vector's methods change nothing, so both can run. The usual one refuses bad arguments, and makes real vectors.
        const result = usual.apply(this, values);
        recorded.apply(this, values);
        return result;
      });
    }
  }
}
