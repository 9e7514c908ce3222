import { join } from 'node:path';
import { z } from 'zod';
import { namesIn, readText, readYaml } from '../course/folders.ts';
import { BUILT_LANGUAGE } from '../course/translation/languages.ts';
import { pathIn } from '../course/translation/texts.ts';
import type { Settings } from '../settings/format.ts';
import { readSettings } from '../settings/read.ts';

const FOLDER = 'content/presets';

/** A translation may also have names for the `flocks`, in their order. */
const words = z.strictObject({ name: z.string(), watch: z.string(), flocks: z.array(z.string()).default([]) });

export interface Preset extends Omit<z.infer<typeof words>, 'flocks'> {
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
  return namesIn(FOLDER).map((folder) => {
    const { flocks: names, ...text } = readYaml(pathIn(BUILT_LANGUAGE, join(FOLDER, folder, 'en.yaml')), words);
    const settings = settingsIn(join(FOLDER, folder, 'settings.json'));
    const flocks = settings.flocks.map((flock, index) => ({ ...flock, name: names[index] ?? flock.name }));
    return { id: folder.replace(/^\d+-/, ''), ...text, settings: { ...settings, flocks } };
  });
}
