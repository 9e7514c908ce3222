import { join } from 'node:path';
import { z } from 'zod';
import { namesIn, readText, readYaml } from '../course/folders.ts';
import type { Settings } from '../settings/format.ts';
import { readSettings } from '../settings/read.ts';

const FOLDER = 'content/presets';

const words = z.strictObject({ name: z.string(), watch: z.string() });

export interface Preset extends z.infer<typeof words> {
  id: string;
  settings: Settings;
}

function settingsIn(path: string): Settings {
  try {
    const { settings, warnings } = readSettings(readText(path));
    if (warnings.length > 0) throw new Error(warnings.join(' '));
    return settings;
  } catch (error) {
    throw new Error(`${path}: ${(error as Error).message}`);
  }
}

/** Reads the presets at build time, in the order of their folders. */
export function loadPresets(): Preset[] {
  return namesIn(FOLDER).map((folder) => ({
    id: folder.replace(/^\d+-/, ''),
    ...readYaml(join(FOLDER, folder, 'en.yaml'), words),
    settings: settingsIn(join(FOLDER, folder, 'settings.json')),
  }));
}
