import { parse } from 'yaml';
import { readText } from '../folders.ts';
import { aboutLanguage, MESSAGES_FOLDER, ORIGINAL } from './languages.ts';
import { changedSince, readSources, type Sources } from './sources.ts';
import { pathIn } from './texts.ts';

/** What to tell the reader of a page that is made from `among`: the names of its parts whose original has changed. */
export function partsOutOfDate(language: string, among: string[], sources: Sources = readSources(language)): string[] {
  if (language === ORIGINAL) return [];
  const { languageText } = aboutLanguage(language);
  const nameOf = (original: string): string => {
    if (original.startsWith(MESSAGES_FOLDER)) return languageText.changedMessages;
    const title = original.endsWith('.yaml') && parse(readText(pathIn(language, original))).title;
    return title || languageText.changedPage;
  };
  return [...new Set(changedSince(sources, among).map(nameOf))];
}
