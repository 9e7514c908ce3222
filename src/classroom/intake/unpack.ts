import { handInText } from '#text/hand-in.ts';
import { intakeText } from '#text/intake.ts';
import { entriesOf, isZip, STRAY } from '../../browser/zip.ts';
import { TooMuch, Unreadable } from '../../browser/zip-refusal.ts';
import { type HandIn, MOST_HAND_IN_BYTES, readHandIn } from '../../work/hand-in.ts';
import { FileError } from '../../work/stored-file.ts';

const MOST = { bytes: 500 * 2 ** 20, entries: 5000, depth: 3 };

/** One file that was looked at. `path` leads through its folders and zips. */
export type Found = { path: string } & ({ handIn: HandIn } | { why: string; isOtherKind: boolean });

const refused = (path: string, why: string): Found => ({ path, why, isOtherKind: why === handInText.notOurs });

/** Goes through one dropped file. The limits hold for all that is in it, zips in zips too. */
class Unpacking {
  private readonly used = { declared: 0, inflated: 0, entries: 0 };

  /** A hand-in is known by what is in it, whatever it is called. */
  findIn(path: string, read: () => Uint8Array, depth: number): Found[] {
    try {
      const bytes = read();
      return isZip(bytes) ? this.findInZip(path, bytes, depth + 1) : [{ path, handIn: readHandIn(bytes) }];
    } catch (error) {
      if (error instanceof FileError || error instanceof Unreadable) return [refused(path, error.message)];
      throw error;
    }
  }

  private findInZip(path: string, zip: Uint8Array, depth: number): Found[] {
    if (depth > MOST.depth) throw new TooMuch(intakeText.tooDeep);
    const entries = entriesOf(zip, (count) => this.use('entries', count, MOST.entries, intakeText.tooMany));
    for (const { size } of entries) this.use('declared', size, MOST.bytes, intakeText.tooLarge);
    const countBytes = (count: number): void => this.use('inflated', count, MOST.bytes, intakeText.tooLarge);
    const found = entries
      .filter((entry) => !STRAY.test(entry.path))
      .flatMap((entry) => this.findIn(`${path}/${entry.path}`, () => entry.read(countBytes), depth));
    if (!found.every((one) => 'why' in one && (one.isOtherKind || one.why === handInText.empty))) return found;
    // A Word file is a zip too, and nobody wants to hear of its parts.
    return [refused(path, depth > 1 ? handInText.notOurs : intakeText.noHandIns)];
  }

  private use(what: keyof Unpacking['used'], count: number, most: number, why: string): void {
    this.used[what] += count;
    if (this.used[what] > most) throw new TooMuch(why);
  }
}

/** The hand-ins in a file or a zip, and what else was there. One bad file never stops the rest. */
export async function unpack(file: Blob, path: string): Promise<Found[]> {
  if (STRAY.test(path)) return [];
  const bytesOf = async (blob: Blob): Promise<Uint8Array> => new Uint8Array(await blob.arrayBuffer());
  try {
    const isPacked = isZip(await bytesOf(file.slice(0, 4)));
    if (file.size > (isPacked ? MOST.bytes : MOST_HAND_IN_BYTES))
      return [refused(path, isPacked ? intakeText.tooLarge : handInText.tooLarge)];
    const bytes = await bytesOf(file);
    return new Unpacking().findIn(path, () => bytes, 0);
  } catch (error) {
    if (error instanceof TooMuch) return [refused(path, error.message)];
    if (error instanceof DOMException) return [refused(path, intakeText.unreadable)];
    throw error;
  }
}
