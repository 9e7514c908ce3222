import { isPreciousKey } from './entry.ts';
import type { SavedWork, WorkRecord } from './saved-work.ts';
import { exampleOwner, filedSlot } from './slots.ts';

/** About one class of work. */
const MUCH = 5;
/** Well inside the week after which Safari may clear a site that has not been used. */
const LONG_MS = 3 * 24 * 60 * 60 * 1000;

/** A change to a worked example takes a minute to make again. */
const isWorthFiling = (key: string): boolean => isPreciousKey(key) && !key.startsWith(`file/${exampleOwner('')}`);

/** Notes that these records are in a file that was saved at that time. */
export function noteFiled(work: SavedWork, records: WorkRecord[], at: number): void {
  const earlier = work.get(filedSlot);
  const versions = { ...earlier?.versions };
  for (const { key, savedAt } of records) if (isPreciousKey(key)) versions[key] = Math.max(savedAt, versions[key] ?? 0);
  work.set(filedSlot, { at: Math.max(at, earlier?.at ?? 0), versions });
}

/** How much is in this browser alone, counted in exercises and notes, and whether that is worth a reminder. */
export function unfiledWork(work: SavedWork, now: number): { count: number; isMuch: boolean } {
  const { versions = {} } = work.get(filedSlot) ?? {};
  const unfiled = work.records().filter(({ key, savedAt }) => isWorthFiling(key) && savedAt !== versions[key]);
  const count = new Set(unfiled.map(({ key }) => key.split('/', 2).join())).size;
  return { count, isMuch: count >= MUCH || unfiled.some(({ savedAt }) => now - savedAt > LONG_MS) };
}
