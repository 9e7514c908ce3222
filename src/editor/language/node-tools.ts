import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';
import { LanguageTools } from './language-tools.ts';
import { knownFiles, STANDARD_FILES } from './project.ts';

function filesIn(folder: string, pattern: RegExp): Record<string, string> {
  const names = readdirSync(folder).filter((name) => pattern.test(name));
  return Object.fromEntries(names.map((name) => [`/${name}`, readFileSync(join(folder, name), 'utf8')]));
}

/** The page's language service, with its files read from disk and not bundled. */
export function startNodeLanguageTools(): LanguageTools {
  const standard = filesIn(dirname(ts.getDefaultLibFilePath({})), STANDARD_FILES);
  return new LanguageTools(knownFiles(standard, filesIn('src/library', /\.ts$/)));
}
