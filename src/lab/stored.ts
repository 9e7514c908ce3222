import * as z from 'zod/mini';
import type { Settings } from '../settings/format.ts';
import { type Reading, readSettings } from '../settings/read.ts';
import { asFile } from '../settings/write.ts';
import { packLink, unpackLink } from '../work/link.ts';
import type { Slot } from '../work/saved-work.ts';

// Stored formats. Each holds a settings file, which has its own version and is read like any other.

const LINK = { kind: 'lab', version: 1 };

/** What the lab opens with. */
export const defaultSlot: Slot<string> = { key: 'lab/default', schema: z.string() };
/** The settings as they were last changed, which the next visit offers to bring back. */
export const latestSlot: Slot<string> = { key: 'lab/latest', schema: z.string() };

export function fragmentFor(settings: Settings): string {
  return packLink(LINK, asFile(settings));
}

export function readFragment(fragment: string): Reading | undefined {
  const link = unpackLink(LINK, fragment);
  return link && readSettings(JSON.stringify(link.payload));
}
