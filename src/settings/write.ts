import type { Statistics } from '../library/index.ts';
import { FORMAT, type Settings, type SettingsFile, VERSION } from './format.ts';

export function asFile(settings: Settings): SettingsFile {
  return { format: FORMAT, version: VERSION, ...settings };
}

/** The text of a settings file, with one fish to a line. Numbers keep all their digits, so a run can go on exactly. */
export function writeSettings(settings: Settings, statistics?: Statistics): string {
  const text = JSON.stringify({ ...asFile(settings), statistics }, null, 2);
  // Only the layout has real line ends: JSON escapes those in a name.
  const folded = text.replace(/\[\n[-+\d.e,\s]+\]/g, (list) => list.replace(/\s+/g, ''));
  return `${folded}\n`;
}
